package org.accentsandhi.internal.conjugation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.WordPattern;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/**
 * A way of inflecting: a row of {@code conjugations.tsv}.
 *
 * @param wordClass null for an auxiliary, which has no paradigm of its own
 * @param types the starts of UniDic's 活用型; none for words that take the copula
 * @param joins the words before that make one word with it; null to follow the rules' compounds
 */
record Inflection(
    String name,
    @Nullable WordClass wordClass,
    List<String> types,
    WordPattern words,
    List<String> ends,
    WordPattern after,
    @Nullable WordPattern joins,
    String ending,
    Map<String, Stem> stems) {
  static final String POTENTIAL = "potential";
  static final List<String> STEMS =
      List.of(
          "irrealis",
          "continuative",
          "euphonic",
          "conditional",
          "imperative",
          "volitional",
          POTENTIAL);

  static Inflection parse(Row row, Map<String, WordClass> classes) {
    Grammar.names(row, "class", classes.keySet());
    if (row.get("type").isEmpty()) {
      row.require("words");
    }
    Map<String, Stem> stems = new HashMap<>();
    for (String stem : STEMS) {
      if (!row.get(stem).isEmpty()) {
        stems.put(stem, Stem.parse(row, stem));
      }
    }
    return new Inflection(
        row.require("conjugation"),
        classes.get(row.get("class")),
        Grammar.list(row, "type"),
        WordPattern.parse(row, "words"),
        Grammar.list(row, "ends"),
        WordPattern.parse(row, "after"),
        row.get("joins").isEmpty() ? null : WordPattern.parse(row, "joins"),
        row.get("ending"),
        Map.copyOf(stems));
  }

  /** Whether a word in its dictionary form inflects like this. */
  boolean fits(Entry word) {
    return (types.isEmpty() || types.stream().anyMatch(word.getConjugationTag()::startsWith))
        && words.matches(word)
        && (ends.isEmpty()
            ? word.getSpelling().endsWith(Kana.toKatakana(ending))
                || word.getText().endsWith(ending)
            : ends.stream().anyMatch(word.getSpelling()::endsWith));
  }

  /** Whether one of the names is this inflection's or its class's. */
  boolean isAmong(List<String> names) {
    return names.contains(name) || (wordClass != null && names.contains(wordClass.name()));
  }
}
