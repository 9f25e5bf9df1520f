package org.accentsandhi.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.accentsandhi.facts.Origin;

/** Counts aligned words into a {@link KanjiModel}. The same words give the same model. */
final class KanjiCounter {
  private static final int GROUP_SIZE = 12;

  /** A context that more units share than this says nothing about any of them. */
  private static final int COMMONEST_CONTEXT = 400;

  private final Map<KanjiAligner.Pair, Tally> tallies =
      new TreeMap<>(
          Comparator.comparingInt(KanjiAligner.Pair::letter)
              .thenComparing(KanjiAligner.Pair::spelling));

  private static final class Tally {
    final TreeMap<Long, Integer> contexts = new TreeMap<>();

    /** Its Sino-Japanese words less its native ones. */
    int sinoLead;
  }

  private KanjiCounter() {}

  static KanjiModel count(List<KanjiWord> words) {
    KanjiAligner aligner = new KanjiAligner(words);
    KanjiCounter counter = new KanjiCounter();
    List<List<KanjiAligner.Pair>> aligned = new ArrayList<>();
    for (KanjiWord word : words) {
      List<KanjiAligner.Pair> pairs = aligner.align(word, 0);
      counter.add(word, pairs);
      if (pairs.size() > 1 && Kanji.length(word.text()) > 0) {
        aligned.addAll(Collections.nCopies(word.weight(), pairs));
      }
    }
    Map<KanjiAligner.Pair, KanjiUnit> units = counter.units();
    int[] junctions = new int[Junctions.CLASSES * Junctions.CLASSES];
    for (List<KanjiAligner.Pair> pairs : aligned) {
      int tail = Junctions.EDGE;
      for (KanjiAligner.Pair pair : pairs) {
        KanjiUnit unit = Objects.requireNonNull(units.get(pair));
        junctions[tail * Junctions.CLASSES + unit.head()]++;
        tail = unit.tail();
      }
      junctions[tail * Junctions.CLASSES + Junctions.EDGE]++;
    }
    return new KanjiModel(List.copyOf(units.values()), new Junctions(junctions));
  }

  private void add(KanjiWord word, List<KanjiAligner.Pair> pairs) {
    for (int i = 0; i < pairs.size(); i++) {
      if (Kanji.is(pairs.get(i).letter())) {
        Tally tally = tallies.computeIfAbsent(pairs.get(i), pair -> new Tally());
        int before = i == 0 ? KanjiUnit.EDGE : pairs.get(i - 1).letter();
        int after = i + 1 == pairs.size() ? KanjiUnit.EDGE : pairs.get(i + 1).letter();
        tally.contexts.merge(KanjiUnit.context(before, after), word.weight(), Integer::sum);
        tally.sinoLead += word.origin() == Origin.SINO_JAPANESE ? 1 : 0;
        tally.sinoLead -= word.origin() == Origin.NATIVE ? 1 : 0;
      }
    }
  }

  private Map<KanjiAligner.Pair, KanjiUnit> units() {
    List<Tally> all = List.copyOf(tallies.values());
    Map<Long, List<Integer>> sharers = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      for (Long context : all.get(i).contexts.keySet()) {
        sharers.computeIfAbsent(context, c -> new ArrayList<>()).add(i);
      }
    }
    sharers.values().removeIf(list -> list.size() > COMMONEST_CONTEXT);
    Map<KanjiAligner.Pair, KanjiUnit> units = new LinkedHashMap<>();
    tallies.forEach(
        (pair, tally) ->
            units.put(
                pair,
                new KanjiUnit(
                    pair.letter(),
                    pair.spelling(),
                    tally.sinoLead > 0,
                    tally.contexts.keySet().stream().mapToLong(Long::longValue).toArray(),
                    tally.contexts.values().stream().mapToInt(Integer::intValue).toArray(),
                    group(units.size(), all, sharers))));
    return units;
  }

  /** The units that share at least two contexts with this one, the closest by cosine. */
  private static int[] group(int unit, List<Tally> all, Map<Long, List<Integer>> sharers) {
    Map<Integer, Integer> shared = new TreeMap<>();
    for (Long context : all.get(unit).contexts.keySet()) {
      sharers.getOrDefault(context, List.of()).forEach(i -> shared.merge(i, 1, Integer::sum));
    }
    return shared.entrySet().stream()
        .filter(other -> other.getKey() != unit && other.getValue() > 1)
        .sorted(
            Comparator.comparingDouble(
                other -> -other.getValue() / Math.sqrt(all.get(other.getKey()).contexts.size())))
        .limit(GROUP_SIZE)
        .mapToInt(Map.Entry::getKey)
        .sorted()
        .toArray();
  }
}
