package org.accentsandhi.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds every key that begins at a place in a text, in time that does not grow with the keys. */
public final class Trie<T> {
  private final Map<Edge, Integer> edges = new HashMap<>();
  private final Map<Integer, T> values = new HashMap<>();

  private record Edge(int node, char letter) {
    @Override
    public int hashCode() {
      return node * 0x9E3779B1 + letter;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge edge && edge.node == node && edge.letter == letter;
    }
  }

  /** A key's value, and where the key stands in the text. */
  public record Match<T>(int start, int end, T value) {}

  /** Returns the value of a key, which is made if the key is new. */
  public T at(String key, Supplier<T> fresh) {
    int node = 0;
    for (int i = 0; i < key.length(); i++) {
      int next = edges.size() + 1;
      node = edges.computeIfAbsent(new Edge(node, key.charAt(i)), edge -> next);
    }
    return values.computeIfAbsent(node, end -> fresh.get());
  }

  /** Every occurrence of every key, from left to right. */
  public List<Match<T>> findIn(String text) {
    List<Match<T>> found = new ArrayList<>();
    for (int start = 0; start < text.length() && !edges.isEmpty(); start++) {
      Integer node = 0;
      for (int end = start + 1; node != null && end <= text.length(); end++) {
        node = edges.get(new Edge(node, text.charAt(end - 1)));
        T value = values.get(node);
        if (value != null) {
          found.add(new Match<>(start, end, value));
        }
      }
    }
    return found;
  }
}
