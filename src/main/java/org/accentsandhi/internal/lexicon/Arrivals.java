package org.accentsandhi.internal.lexicon;

import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** The words that end at one place of a lattice, each with the cost of the best path to it. */
@RequiredArgsConstructor
final class Arrivals {
  private static final int FIELDS = 3;
  private static final int PLACE_BITS = 28;

  private final Connections connections;
  private int[] fields = new int[FIELDS * 32];
  private int used;

  void add(int word, int rightId, int total) {
    if (used == fields.length) {
      fields = Arrays.copyOf(fields, used * 2);
    }
    fields[used++] = connections.row(rightId);
    fields[used++] = total;
    fields[used++] = word;
  }

  boolean isEmpty() {
    return used == 0;
  }

  void clear() {
    used = 0;
  }

  /**
   * The cheapest way into a word with this left id, for {@link #total} and {@link #word}; of
   * equals, the last added. Cost and place share a number so that the loop need not branch, and the
   * processor can wait for many cells of the table at once.
   */
  long bestBefore(int leftId) {
    long best = Long.MAX_VALUE / 2;
    for (int at = 0; at < used; at += FIELDS) {
      long total = fields[at + 1] + (long) connections.cost(fields[at], leftId);
      long excess = ((total << PLACE_BITS) | (used - at)) - best;
      best += excess & (excess >> (Long.SIZE - 1));
    }
    return best;
  }

  static int total(long best) {
    return (int) (best >> PLACE_BITS);
  }

  int word(long best) {
    return fields[used - (int) (best & ((1 << PLACE_BITS) - 1)) + 2];
  }
}
