package org.accentsandhi.internal.reading;

import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** One kanji in one reading, with the pairs of neighbours between which it was seen so. */
@RequiredArgsConstructor
final class KanjiUnit {
  /** The neighbour at the edge of a word. */
  static final int EDGE = 0;

  final int kanji;
  final String spelling;

  /** Whether it mostly occurs in Sino-Japanese words. */
  final boolean sino;

  /** Pairs of neighbours as {@link #context} packs them, in ascending order. */
  final long[] contexts;

  final int[] counts;

  /** Its group (類似読み漢字): the indexes of the units that share most contexts with it. */
  final int[] group;

  static long context(int before, int after) {
    return ((long) before << Integer.SIZE) | after;
  }

  static int before(long context) {
    return (int) (context >> Integer.SIZE);
  }

  static int after(long context) {
    return (int) context;
  }

  boolean wasSeenIn(long context) {
    return Arrays.binarySearch(contexts, context) >= 0;
  }

  int total() {
    return Arrays.stream(counts).sum();
  }

  /** The class of its first sound and its stratum, for {@link Junctions}. */
  int head() {
    return Junctions.classOf(spelling.charAt(0), sino);
  }

  int tail() {
    return Junctions.classOf(spelling.charAt(spelling.length() - 1), sino);
  }
}
