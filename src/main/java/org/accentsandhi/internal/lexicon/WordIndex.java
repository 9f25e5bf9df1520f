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
    return find(entry, true);
  }

  /** As {@link #find}, without the rows that name only the word's lemma. */
  public List<T> findAsWritten(Entry entry) {
    return find(entry, false);
  }

  private List<T> find(Entry entry, boolean byLemma) {
    if (!byWord.containsKey("")
        && !byWord.containsKey(entry.getText())
        && !(byLemma && byWord.containsKey(entry.getLemma()))) {
      return List.of();
    }
    TreeMap<Integer, T> found = new TreeMap<>();
    collect("", entry, found);
    collect(entry.getText(), entry, found);
    if (byLemma) {
      collect(entry.getLemma(), entry, found);
    }
    return found.isEmpty() ? List.of() : List.copyOf(found.values());
  }

  private void collect(String word, Entry entry, Map<Integer, T> found) {
    List<Item<T>> items = byWord.get(word);
    if (items != null) {
      for (Item<T> item : items) {
        if (item.pattern.matches(entry)) {
          found.put(item.order, item.value);
        }
      }
    }
  }
}
