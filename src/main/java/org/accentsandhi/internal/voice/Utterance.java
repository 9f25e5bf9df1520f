package org.accentsandhi.internal.voice;

import java.util.List;
import org.accentsandhi.internal.phonology.Sound;

/** A spoken word, aligned with its reading. */
final class Utterance {
  final Speech speech;
  final List<Sound> morae;

  /** The frame where each mora starts, and then where the last ends. */
  final int[] starts;

  /** The frame where each mora's consonant, if any, has ended. */
  final int[] vowels;

  Utterance(Speech speech, List<Sound> morae, int[] starts, int[] vowels) {
    this.speech = speech;
    this.morae = morae;
    this.starts = starts;
    this.vowels = vowels;
  }

  /** The frames that a mora takes on average. */
  double pace() {
    return (double) (starts[morae.size()] - starts[0]) / morae.size();
  }

  /** How many morae have passed at a frame, with the fraction of the present one. */
  double position(double frame) {
    int mora = 0;
    while (mora < morae.size() - 1 && frame >= starts[mora + 1]) {
      mora++;
    }
    return mora + (frame - starts[mora]) / (starts[mora + 1] - starts[mora]);
  }
}
