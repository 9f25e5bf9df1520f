package org.accentsandhi.internal.crf;

import java.util.Arrays;
import java.util.List;

/** The weight of each feature, by its hash. A feature that it lacks weighs nothing. Immutable. */
public final class Weights {
  public static final Weights NONE = new Weights(new int[0], new float[0]);

  /** Open addressing: a key in the upper half of a slot, its weight in the lower; 0 is empty. */
  private final long[] slots;

  private final int size;

  /** Takes distinct keys and their weights, none of which may be 0. */
  public Weights(int[] keys, float[] values) {
    size = keys.length;
    slots = new long[Integer.highestOneBit(2 * keys.length + 1) * 2];
    for (int i = 0; i < keys.length; i++) {
      slots[slot(keys[i])] =
          (long) keys[i] << Integer.SIZE | Integer.toUnsignedLong(Float.floatToIntBits(values[i]));
    }
  }

  public float get(int key) {
    return Float.intBitsToFloat((int) slots[slot(key)]);
  }

  public double sum(int[] keys) {
    double sum = 0;
    for (int key : keys) {
      sum += get(key);
    }
    return sum;
  }

  /**
   * The sum of each bag. The table is far larger than a processor's cache, so every first slot is
   * fetched in a loop without branches, where the waits overlap.
   */
  double[] sums(List<int[]> bags) {
    int count = 0;
    for (int[] keys : bags) {
      count += keys.length;
    }
    long[] first = new long[count];
    int at = 0;
    for (int[] keys : bags) {
      for (int key : keys) {
        first[at++] = slots[key & (slots.length - 1)];
      }
    }
    double[] sums = new double[bags.size()];
    at = 0;
    for (int bag = 0; bag < sums.length; bag++) {
      for (int key : bags.get(bag)) {
        long slot = first[at++];
        sums[bag] +=
            slot == 0 || (int) (slot >> Integer.SIZE) == key
                ? Float.intBitsToFloat((int) slot)
                : get(key);
      }
    }
    return sums;
  }

  public int size() {
    return size;
  }

  /** The keys in ascending order. */
  public int[] keys() {
    return Arrays.stream(slots)
        .filter(slot -> slot != 0)
        .mapToInt(slot -> (int) (slot >> Integer.SIZE))
        .sorted()
        .toArray();
  }

  private int slot(int key) {
    int slot = key & (slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >> Integer.SIZE) != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
