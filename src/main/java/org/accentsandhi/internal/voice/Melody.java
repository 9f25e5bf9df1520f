package org.accentsandhi.internal.voice;

import java.util.Arrays;
import java.util.Random;
import org.accentsandhi.internal.phonology.Pitch;

/**
 * A way to say the accent types: a step for the high morae, smoothed, over a falling line.
 *
 * @param rise the semitones from a low first mora to a high one
 * @param fall the semitones lost after the nucleus
 * @param decline the semitones lost in each mora regardless
 * @param delay the morae by which the middle of the fall follows the end of the nucleus
 * @param glide about a quarter of the morae that a step takes
 */
record Melody(double rise, double fall, double decline, double delay, double glide) {
  /** As a word is said to teach its accent. */
  static final Melody CLEAR = new Melody(4, 8, 0.25, 0.25, 0.16);

  /** Any speaker's, from a mumble to a chant. */
  static Melody any(Random random) {
    double fall = random.nextDouble(3, 11);
    return new Melody(
        fall * random.nextDouble(0.2, 1),
        fall,
        random.nextDouble(0, 0.07) * fall,
        random.nextDouble(-0.1, 0.5),
        random.nextDouble(0.05, 0.3));
  }

  /**
   * The pitch of each frame in semitones, around the speaker's own; NaN where there is no voice.
   */
  double[] sing(Utterance utterance, int nucleus) {
    double[] pitch = utterance.speech.pitch();
    double own = Arrays.stream(pitch).filter(Double::isFinite).average().orElseThrow();
    for (int t = 0; t < pitch.length; t++) {
      if (Double.isFinite(pitch[t])) {
        pitch[t] =
            at(Math.max(0, Math.min(utterance.morae.size(), utterance.position(t))), nucleus);
      }
    }
    double mean = Arrays.stream(pitch).filter(Double::isFinite).average().orElseThrow();
    return Arrays.stream(pitch).map(semitones -> semitones - mean + own).toArray();
  }

  private double at(double position, int nucleus) {
    double up = Pitch.isHigh(1, nucleus) ? 1 : step(position - 1);
    double down = nucleus == 0 ? 0 : step(position - nucleus - delay);
    return rise * up - fall * down - decline * position;
  }

  private double step(double morae) {
    return 1 / (1 + Math.exp(-morae / glide));
  }
}
