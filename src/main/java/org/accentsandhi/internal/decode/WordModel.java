package org.accentsandhi.internal.decode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.accentsandhi.facts.Form;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Unidic;
import org.accentsandhi.internal.phonology.Kana;

/**
 * How unlikely one word is after another, in nats: counts of word pairs, smoothed (Witten-Bell)
 * with pairs of kinds of word, and a share of UniDic's connection cost.
 */
final class WordModel {
  // Nats for each unit of UniDic's costs.
  private static final double CONNECTION = 0.0003;
  private static final double DICTIONARY_COST = 0.0002;

  // An unseen word costs a fixed part, and a share of the rarity of its letters.
  private static final double UNSEEN = 3;
  private static final double SPELLING = 0.5;

  /** The weight, in counts, that each distinct follower leaves to those never seen. */
  private static final double SMOOTHING = 4;

  /**
   * A word that has kanji is half believed in kana at this count: rarer ones are mostly bits of
   * names.
   */
  private static final double KANA_DOUBT = 30;

  /** The chance of a word that the user or the lexicon lists, among those of its kind. */
  private static final double LISTED = 0.003;

  private final WordCounts counts;
  private final Map<Term, Integer> indexes = new HashMap<>();
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Integer> dictionaryForms = new HashMap<>();
  private final Map<Integer, Integer> letters = new HashMap<>();
  private final int[] totals;
  private final double allLetters;
  private final double allWords;

  /** The counts of one part of speech in one form. */
  static final class Kind {
    private final Map<Kind, Integer> followers = new HashMap<>();
    private int tokens = 1;
    private int types = 1;
  }

  /**
   * An entry with its statistics looked up.
   *
   * @param index its place in the counts, or -1
   * @param chance among the words of its kind
   */
  record Rated(Entry entry, int index, Kind kind, double chance) {}

  WordModel(WordCounts counts) {
    this.counts = counts;
    totals = new int[counts.terms().size()];
    List<Kind> kindOf =
        counts.terms().stream()
            .map(term -> kinds.computeIfAbsent(term.kind(), name -> new Kind()))
            .toList();
    for (int i = 0; i < totals.length; i++) {
      Term term = counts.terms().get(i);
      Kind kind = kindOf.get(i);
      for (Map.Entry<Integer, Integer> pair : counts.followers().get(i).entrySet()) {
        totals[i] += pair.getValue();
        kind.followers.merge(kindOf.get(pair.getKey()), pair.getValue(), Integer::sum);
      }
      indexes.put(term, i);
      kind.tokens += totals[i];
      kind.types++;
      dictionaryForms.merge(term.dictionaryForm(), totals[i], Integer::sum);
      term.text().codePoints().forEach(letter -> letters.merge(letter, 1, Integer::sum));
    }
    allLetters = letters.values().stream().mapToInt(Integer::intValue).sum();
    allWords = Arrays.stream(totals).sum();
  }

  Rated edge() {
    return new Rated(Lexicon.NO_WORD, indexes.getOrDefault(Term.EDGE, -1), kind(Term.EDGE), 1);
  }

  Rated rate(Entry entry, boolean listed) {
    Term term = Term.of(entry);
    int index = indexes.getOrDefault(term, -1);
    Kind kind = kind(term);
    double spelling =
        term.dictionaryForm()
            .codePoints()
            .mapToDouble(letter -> Math.log(allLetters / (letters.getOrDefault(letter, 0) + 0.2)))
            .sum();
    double unseen =
        Math.exp(
            -UNSEEN - SPELLING * spelling - DICTIONARY_COST * Math.max(entry.getCosts().own(), 0));
    // A verb that was seen in another form is as good as seen.
    double related =
        entry.getForm() == Form.NONE || term.dictionaryForm().length() < 2
            ? 0
            : Math.min(0.5, 0.05 * dictionaryForms.getOrDefault(term.dictionaryForm(), 0));
    double chance =
        ((index < 0 ? related : totals[index] - 0.7) + kind.types * unseen)
            / (kind.tokens + kind.types + 100);
    if (entry.getForm() == Form.NONE
        && Kana.isKana(entry.getText())
        && entry.getLemma().codePoints().anyMatch(Character::isIdeographic)) {
      double seen = index < 0 ? 1 : totals[index];
      chance *= seen / (seen + KANA_DOUBT);
    }
    return new Rated(entry, index, kind, listed ? Math.max(chance, LISTED) : chance);
  }

  /** The cost of a word with no context. */
  double cost(Rated word) {
    return -Math.log(word.chance * word.kind.tokens / allWords);
  }

  double cost(Rated before, Rated word) {
    double kind =
        (before.kind.followers.getOrDefault(word.kind, 0) + SMOOTHING * word.kind.tokens / allWords)
            / (before.kind.tokens + SMOOTHING);
    double chance = kind * word.chance;
    if (before.index >= 0) {
      Map<Integer, Integer> followers = counts.followers().get(before.index);
      double unseen = SMOOTHING * followers.size();
      chance =
          (followers.getOrDefault(word.index, 0) + unseen * chance)
              / (totals[before.index] + unseen);
    }
    // UniDic's costs at an edge are those of whole sentences, and would punish a phrase.
    boolean inside = before.entry.getMorae() > 0 && word.entry.getMorae() > 0;
    int connection =
        inside
            ? Unidic.get()
                .connection(before.entry.getCosts().rightId(), word.entry.getCosts().leftId())
            : 0;
    return CONNECTION * connection - Math.log(chance);
  }

  private Kind kind(Term term) {
    return Objects.requireNonNullElseGet(kinds.get(term.kind()), Kind::new);
  }
}
