package org.accentsandhi.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.phonology.Kana;

/**
 * Reads kanji from their neighbours (Suzuki, Torihara and Saito, 3.6): by trigram, backing off to
 * bigrams, to the groups of kanji that read alike, and to the kanji alone. Thread-safe.
 */
public final class KanjiModel {
  private static final double GROUP_WEIGHT = 0.5;
  private static final double JUNCTION_WEIGHT = 0.8;

  final List<KanjiUnit> units;
  final Junctions junctions;
  private final Map<Integer, List<KanjiUnit>> byKanji = new HashMap<>();
  private final Map<String, List<KanjiUnit>> bySpelling = new HashMap<>();

  private record Step(double score, int tail, List<String> readings) {}

  KanjiModel(List<KanjiUnit> units, Junctions junctions) {
    this.units = units;
    this.junctions = junctions;
    for (KanjiUnit unit : units) {
      byKanji.computeIfAbsent(unit.kanji, k -> new ArrayList<>()).add(unit);
      bySpelling.computeIfAbsent(unit.spelling, k -> new ArrayList<>()).add(unit);
    }
  }

  /** The model in the jar, which is loaded when it is first needed. */
  public static KanjiModel bundled() {
    return Holder.INSTANCE;
  }

  /** The pronunciation of each kanji of a word; empty if the model lacks one of them. */
  public List<String> read(String word) {
    int[] letters = word.codePoints().toArray();
    List<Step> steps = List.of(new Step(0, Junctions.EDGE, List.of()));
    for (int i = 0; i < letters.length; i++) {
      List<KanjiUnit> options = byKanji.get(letters[i]);
      if (options == null) {
        return List.of();
      }
      double[] chances =
          chances(
              options,
              i == 0 ? KanjiUnit.EDGE : letters[i - 1],
              i + 1 == letters.length ? KanjiUnit.EDGE : letters[i + 1]);
      List<Step> next = new ArrayList<>();
      for (int k = 0; k < chances.length; k++) {
        KanjiUnit unit = options.get(k);
        Step best = best(steps, unit.head());
        List<String> readings = new ArrayList<>(best.readings);
        readings.add(unit.spelling);
        next.add(new Step(best.score + Math.log(chances[k]), unit.tail(), readings));
      }
      steps = next;
    }
    return best(steps, Junctions.EDGE).readings.stream().map(Kanji::pronounce).toList();
  }

  /** The baseline: each kanji in its most frequent reading. */
  List<String> readEachAlone(String word) {
    return word.codePoints()
        .mapToObj(
            kanji ->
                byKanji.getOrDefault(kanji, List.of()).stream()
                    .max(Comparator.comparingInt(KanjiUnit::total))
                    .map(unit -> Kanji.pronounce(unit.spelling))
                    .orElse(""))
        .toList();
  }

  /** The kanji that can be read as these katakana. */
  List<String> kanjiSpelled(String spelling) {
    return bySpelling.getOrDefault(spelling, List.of()).stream()
        .map(unit -> Character.toString(unit.kanji))
        .toList();
  }

  private Step best(List<Step> steps, int head) {
    Step best = steps.get(0);
    double top = Double.NEGATIVE_INFINITY;
    for (Step step : steps) {
      double score = step.score + JUNCTION_WEIGHT * junctions.score(step.tail, head);
      if (score > top) {
        top = score;
        best = step;
      }
    }
    return new Step(top, best.tail, best.readings);
  }

  /** The probability of each reading of a kanji between two neighbours. */
  private double[] chances(List<KanjiUnit> options, int before, int after) {
    int size = options.size();
    double[] alone = new double[size];
    double[] placed = new double[size];
    double[] left = new double[size];
    double[] right = new double[size];
    double[] both = new double[size];
    long wanted = KanjiUnit.context(before, after);
    for (int k = 0; k < size; k++) {
      KanjiUnit unit = options.get(k);
      for (int i = 0; i < unit.contexts.length; i++) {
        int seenBefore = KanjiUnit.before(unit.contexts[i]);
        int seenAfter = KanjiUnit.after(unit.contexts[i]);
        int count = unit.counts[i];
        alone[k] += count;
        placed[k] += isAlike(seenBefore, before) && isAlike(seenAfter, after) ? count : 0;
        left[k] += before != KanjiUnit.EDGE && seenBefore == before ? count : 0;
        right[k] += after != KanjiUnit.EDGE && seenAfter == after ? count : 0;
        both[k] += unit.contexts[i] == wanted ? count : 0;
      }
    }
    double[] grouped = smooth(placed, normalise(alone), 4);
    for (int k = 0; k < size; k++) {
      for (int alike : options.get(k).group) {
        grouped[k] *= units.get(alike).wasSeenIn(wanted) ? 1 + GROUP_WEIGHT : 1;
      }
    }
    normalise(grouped);
    double[] bigrams = smooth(left, grouped, 1);
    smooth(right, grouped, 1);
    for (int k = 0; k < size; k++) {
      bigrams[k] *= right[k] / grouped[k];
    }
    return smooth(both, normalise(bigrams), 0.3);
  }

  /** Whether two neighbours are both edges, both kana or both kanji. */
  private static boolean isAlike(int one, int other) {
    return (one == KanjiUnit.EDGE) == (other == KanjiUnit.EDGE)
        && Kana.isHiragana(one) == Kana.isHiragana(other);
  }

  /** Turns counts into probabilities in place, as if the prior had been seen so many times. */
  private static double[] smooth(double[] counts, double[] prior, double times) {
    Arrays.setAll(counts, k -> counts[k] + times * prior[k]);
    return normalise(counts);
  }

  private static double[] normalise(double[] values) {
    double sum = Arrays.stream(values).sum();
    Arrays.setAll(values, k -> values[k] / sum);
    return values;
  }

  private static final class Holder {
    static final KanjiModel INSTANCE = KanjiModelFile.load(null);
  }
}
