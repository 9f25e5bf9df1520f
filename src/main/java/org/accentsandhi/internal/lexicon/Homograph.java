package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Another entry written as a word is, and read differently.
 *
 * @param extraCost how much dearer the sentence is to Kuromoji with this entry in the word's place
 */
public record Homograph(Entry entry, int extraCost) {
  /**
   * The cheapest entry for each other reading of a word between these neighbours, cheapest first.
   */
  public static List<Homograph> of(Lexicon lexicon, Entry before, Entry word, Entry after) {
    List<Entry> others = lexicon.otherReadings(word);
    if (others.isEmpty()) {
      return List.of();
    }
    int own = cost(before, word, after);
    Map<String, Homograph> byReading = new HashMap<>();
    for (Entry other : others) {
      byReading.merge(
          other.getReading(),
          new Homograph(other, cost(before, other, after) - own),
          (a, b) -> a.extraCost <= b.extraCost ? a : b);
    }
    List<Homograph> sorted = new ArrayList<>(byReading.values());
    sorted.sort(
        Comparator.comparingInt(Homograph::extraCost)
            .thenComparing(each -> each.entry.getReading()));
    return sorted;
  }

  private static int cost(Entry before, Entry word, Entry after) {
    Unidic unidic = Unidic.get();
    return unidic.connection(before.getCosts().rightId(), word.getCosts().leftId())
        + word.getCosts().own()
        + unidic.connection(word.getCosts().rightId(), after.getCosts().leftId());
  }
}
