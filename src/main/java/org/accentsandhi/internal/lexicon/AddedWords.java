package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Words that UniDic lacks, found in a text so that they can compete with its own. */
final class AddedWords {
  private final Map<Character, List<Entry>> byFirstLetter = new HashMap<>();

  private final BitSet firstLetters = new BitSet();

  void add(Entry entry) {
    firstLetters.set(entry.getText().charAt(0));
    byFirstLetter.computeIfAbsent(entry.getText().charAt(0), c -> new ArrayList<>()).add(entry);
  }

  List<Entry> all() {
    return byFirstLetter.values().stream().flatMap(List::stream).toList();
  }

  List<Token> findIn(String text) {
    List<Token> found = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (!firstLetters.get(text.charAt(at))) {
        continue;
      }
      for (Entry entry : byFirstLetter.getOrDefault(text.charAt(at), List.of())) {
        if (text.startsWith(entry.getText(), at)) {
          found.add(new Token(at, at + entry.getText().length(), entry));
        }
      }
    }
    return found;
  }
}
