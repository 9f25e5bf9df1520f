package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accentsandhi.internal.text.Row;

/** The rows of a table, found by the words that their pattern names. */
public final class WordIndex<T> {
  private final Map<String, List<Item<T>>> byWord = new HashMap<>();
  private int size;

  private record Item<T>(int order, WordPattern.Alternative pattern, T value) {}

  /** Adds a row's value under the pattern in one of its columns. */
  public void add(Row row, String column, T value) {
    row.require(column);
    for (WordPattern.Alternative alternative : WordPattern.parse(row, column).alternatives()) {
      byWord
          .computeIfAbsent(alternative.word(), word -> new ArrayList<>())
          .add(new Item<>(size, alternative, value));
    }
    size++;
  }

  /** The values of the rows that match, in the table's order. */
  public List<T> find(Entry entry) {
    return find(entry, List.of("", entry.getText(), entry.getLemma()));
  }

  /** As {@link #find}, without the rows that name only the word's lemma. */
  public List<T> findAsWritten(Entry entry) {
    return find(entry, List.of("", entry.getText()));
  }

  private List<T> find(Entry entry, List<String> keys) {
    TreeMap<Integer, T> found = new TreeMap<>();
    for (String key : keys) {
      for (Item<T> item : byWord.getOrDefault(key, List.of())) {
        if (item.pattern.matches(entry)) {
          found.put(item.order, item.value);
        }
      }
    }
    return found.isEmpty() ? List.of() : List.copyOf(found.values());
  }
}
