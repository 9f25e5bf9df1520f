package org.accentsandhi.internal.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A bag of features, each hashed from a name and its values. The hashes are part of the model's
 * format: a change to them needs a new format version.
 */
public final class Features {
  private int[] keys = new int[8];
  private int size;

  /** The features in words, kept only for a trace. */
  private final @Nullable List<String> names;

  public Features(boolean named) {
    names = named ? new ArrayList<>() : null;
  }

  /** Adds a feature whose values are strings, integers, booleans or enums. */
  public Features add(String name, Object... values) {
    long hash = name.hashCode();
    for (Object value : values) {
      hash = mix(hash, code(value));
    }
    append(finish(hash));
    if (names != null) {
      names.add(
          values.length == 0
              ? name
              : name
                  + " = "
                  + Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(", ")));
    }
    return this;
  }

  /** As {@link #add(String, Object...)}; the usual counts of values need no array. */
  public Features add(String name, Object a, Object b) {
    return names != null
        ? add(name, new Object[] {a, b})
        : append(finish(mix(mix(name.hashCode(), code(a)), code(b))));
  }

  /** As {@link #add(String, Object...)}. */
  public Features add(String name, Object a, Object b, Object c) {
    return names != null
        ? add(name, new Object[] {a, b, c})
        : append(finish(mix(mix(mix(name.hashCode(), code(a)), code(b)), code(c))));
  }

  /** Adds each feature of a context, joined with a label. */
  public Features addAll(Features context, String label) {
    long hash = mix(0, code(label));
    reserve(context.size);
    for (int i = 0; i < context.size; i++) {
      append(finish(mix(hash, context.keys[i])));
      if (names != null && context.names != null) {
        names.add(context.names.get(i) + " → " + label);
      }
    }
    return this;
  }

  public int[] keys() {
    return size == keys.length ? keys : Arrays.copyOf(keys, size);
  }

  /** The weight of each feature by its name; empty unless the bag is named. */
  public Map<String, Double> weighed(Weights weights) {
    Map<String, Double> weighed = new LinkedHashMap<>();
    for (int i = 0; names != null && i < size; i++) {
      weighed.merge(names.get(i), (double) weights.get(keys[i]), Double::sum);
    }
    return weighed;
  }

  /** Makes room for so many more features at once. */
  public Features reserve(int more) {
    if (size + more > keys.length) {
      keys = Arrays.copyOf(keys, size + more + 8);
    }
    return this;
  }

  private Features append(int key) {
    if (size == keys.length) {
      reserve(size);
    }
    keys[size++] = key;
    return this;
  }

  /** String.hashCode alone collides too often on short words of kanji; with both ends it cannot. */
  private static long code(Object value) {
    if (value instanceof String text) {
      long ends =
          text.isEmpty()
              ? 0
              : (long) text.charAt(0) << Character.SIZE | text.charAt(text.length() - 1);
      return ends << Integer.SIZE ^ text.hashCode();
    }
    if (value instanceof Integer number) {
      return number;
    }
    if (value instanceof Boolean flag) {
      return flag.hashCode();
    }
    return ((Enum<?>) value).name().hashCode();
  }

  private static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 29) ^ value) * 0x9E3779B97F4A7C15L + 1;
  }

  private static int finish(long hash) {
    return (int) (((hash ^ hash >>> 31) * 0xBF58476D1CE4E5B9L) >>> Integer.SIZE);
  }
}
