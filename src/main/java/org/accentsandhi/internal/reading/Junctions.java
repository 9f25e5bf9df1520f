package org.accentsandhi.internal.reading;

import java.util.Arrays;

/**
 * How well the end of one kanji's reading suits the start of the next. It is what keeps 音 with 音, ッ
 * before a voiceless sound, and voicing off the start of a word, in strings never seen.
 */
final class Junctions {
  static final int EDGE = 0;
  static final int CLASSES = 2 * ('ー' - 'ァ' + 1) + 1;

  /** How often each tail met each head, row by row. */
  final int[] counts;

  private final double[] tails = new double[CLASSES];
  private final double[] heads = new double[CLASSES];
  private final double total;

  Junctions(int[] counts) {
    this.counts = counts;
    for (int i = 0; i < counts.length; i++) {
      tails[i / CLASSES] += counts[i];
      heads[i % CLASSES] += counts[i];
    }
    total = Arrays.stream(tails).sum() + 1;
  }

  static int classOf(char katakana, boolean sino) {
    return 2 * (katakana - 'ァ') + (sino ? 2 : 1);
  }

  /** The log of how much more often the two meet than by chance. */
  double score(int tail, int head) {
    return Math.log((counts[tail * CLASSES + head] + 3) / (tails[tail] * heads[head] / total + 3));
  }
}
