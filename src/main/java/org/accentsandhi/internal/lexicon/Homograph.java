package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Another entry written as a word is, and read differently.
 *
 * @param extraCost how much dearer the sentence is to Kuromoji with this entry in the word's place
 */
public record Homograph(Entry entry, int extraCost) {
  private static final Comparator<Homograph> CHEAPEST_FIRST =
      Comparator.comparingInt(Homograph::extraCost).thenComparing(each -> each.entry.getReading());

  /**
   * The cheapest entry for each other reading of a word between these neighbours, cheapest first.
   */
  public static List<Homograph> of(Lexicon lexicon, Entry before, Entry word, Entry after) {
    if (!word.isKnown() || word.isOfNumber() || !hasKanji(word.getText())) {
      return List.of();
    }
    List<Entry> rivals = lexicon.readOtherwise(word);
    if (rivals.isEmpty()) {
      return List.of();
    }
    List<Homograph> others = new ArrayList<>();
    int own = cost(before, word, after);
    for (Entry other : rivals) {
      keepCheaper(others, new Homograph(other, cost(before, other, after) - own));
    }
    others.sort(CHEAPEST_FIRST);
    return others;
  }

  private static void keepCheaper(List<Homograph> kept, Homograph other) {
    for (int i = 0; i < kept.size(); i++) {
      if (kept.get(i).entry.getReading().equals(other.entry.getReading())) {
        if (other.extraCost < kept.get(i).extraCost) {
          kept.set(i, other);
        }
        return;
      }
    }
    kept.add(other);
  }

  private static boolean hasKanji(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isIdeographic(text.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static int cost(Entry before, Entry word, Entry after) {
    Unidic unidic = Unidic.get();
    return unidic.connection(before.getCosts().rightId(), word.getCosts().leftId())
        + word.getCosts().own()
        + unidic.connection(word.getCosts().rightId(), after.getCosts().leftId());
  }
}
