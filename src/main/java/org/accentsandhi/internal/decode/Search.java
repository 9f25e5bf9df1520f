package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.lexicon.Entry;

/** A beam search from left to right through the lattice of words that sound like the input. */
@RequiredArgsConstructor
final class Search {
  /** The most wordings that go on from one mora. */
  private static final int WIDTH = 40;

  /** Of those, the most that differ only in settled phrases. */
  private static final int SAME_TAIL = 5;

  /** How much costlier than the best a wording may be and go on, in nats. */
  private static final double BEAM = 16;

  /** A shorter tail, in morae, has too few rivals to be worth pruning by pitch. */
  private static final int JUDGED_FROM = 7;

  private final Vocabulary vocabulary;
  private final WordModel model;
  private final Heard heard;
  private final Fitter fitter;

  /** Wordings of the whole input, their tails not yet judged, the likeliest first. */
  List<Hypothesis> run() {
    int morae = heard.morae().size();
    List<List<Hypothesis>> pools = new ArrayList<>();
    for (int at = 0; at <= morae; at++) {
      pools.add(new ArrayList<>());
    }
    pools.get(0).add(Hypothesis.empty(model));
    WordModel.Rated edge = model.edge();
    for (int at = 0; at < morae; at++) {
      List<WordModel.Rated> words = vocabulary.at(heard, at);
      for (Hypothesis wording : survivors(pools.set(at, List.of()), at)) {
        for (WordModel.Rated found : words) {
          WordModel.Rated word = vocabulary.after(wording.last().entry(), found);
          int end = at + word.entry().getMorae();
          pools
              .get(end)
              .add(
                  wording.then(
                      word,
                      model.cost(wording.last(), word)
                          + (end == morae ? model.cost(word, edge) : 0)));
        }
      }
    }
    pools.get(morae).sort(Comparator.comparingDouble(Hypothesis::cost));
    return pools.get(morae);
  }

  private List<Hypothesis> survivors(List<Hypothesis> pool, int at) {
    pool.sort(Comparator.comparingDouble(Hypothesis::cost));
    List<Hypothesis> kept = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    Map<List<Entry>, Integer> tails = new HashMap<>();
    double best = Double.POSITIVE_INFINITY;
    for (Hypothesis wording : pool) {
      if (kept.size() == WIDTH || wording.cost() > best + BEAM) {
        break;
      }
      if (seen.add(List.of(wording.signature(), wording.last().kind()))
          && tails.merge(wording.tail(), 1, Integer::sum) <= SAME_TAIL) {
        boolean due =
            wording.tail().size() > 1
                && at - wording.tailStart() >= (heard.hasPitch() ? JUDGED_FROM : 2 * JUDGED_FROM);
        Hypothesis judged = due ? wording.judged(fitter, true) : wording;
        kept.add(judged);
        best = Math.min(best, judged.cost());
      }
    }
    return kept;
  }
}
