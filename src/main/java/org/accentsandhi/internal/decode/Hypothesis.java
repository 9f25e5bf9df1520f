package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.accentsandhi.internal.lexicon.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Words for the input so far. Its earlier phrases are settled, and only the words after them go
 * through the rules again, which keeps time linear.
 *
 * @param settled the last settled phrase
 * @param tail the words after it
 * @param wordCost of all the words
 * @param tailCost of the pitch of the tail, when it was last judged
 * @param signature equal for wordings with the same letters and dictionary accents
 */
record Hypothesis(
    @Nullable Settled settled,
    List<Entry> tail,
    WordModel.Rated last,
    double wordCost,
    double tailCost,
    long signature) {
  /** A tail of this many words is settled whatever may follow. */
  static final int LONGEST_TAIL = 14;

  /** A phrase, those before it, and the cost of them all. */
  record Settled(@Nullable Settled before, Fit phrase, double cost) {}

  static Hypothesis empty(WordModel model) {
    return new Hypothesis(null, List.of(), model.edge(), 0, 0, 0);
  }

  double cost() {
    return leastCost() + tailCost;
  }

  /** The cost if the tail should fit perfectly. */
  double leastCost() {
    return wordCost + (settled == null ? 0 : settled.cost);
  }

  int tailStart() {
    return settled == null ? 0 : settled.phrase.end();
  }

  Hypothesis then(WordModel.Rated word, double cost) {
    List<Entry> longer = new ArrayList<>(tail);
    longer.add(word.entry());
    long mixed =
        (signature + word.entry().getText().hashCode()) * 0x9E3779B97F4A7C15L
            + word.entry().getAccents().hashCode();
    return new Hypothesis(settled, longer, word, wordCost + cost, tailCost, mixed);
  }

  /** Judges the tail, and settles the phrases that later words can no longer change. */
  Hypothesis judged(Fitter fitter, boolean open) {
    List<Fit> phrases = fitter.fit(tail, tailStart(), open);
    int kept = !open ? 0 : tail.size() < LONGEST_TAIL ? 2 : Math.min(1, phrases.size() - 1);
    Settled done = settled;
    List<Entry> rest = new ArrayList<>();
    double restCost = 0;
    for (int i = 0; i < phrases.size(); i++) {
      Fit phrase = phrases.get(i);
      if (i < phrases.size() - kept) {
        done = new Settled(done, phrase, phrase.cost() + (done == null ? 0 : done.cost));
      } else {
        rest.addAll(phrase.words());
        restCost += phrase.cost();
      }
    }
    return new Hypothesis(done, rest, last, wordCost, restCost, signature);
  }

  Candidate finished(Fitter fitter) {
    Hypothesis whole = judged(fitter, false);
    List<Fit> phrases = new ArrayList<>();
    for (Settled at = whole.settled; at != null; at = at.before) {
      phrases.add(at.phrase);
    }
    Collections.reverse(phrases);
    return new Candidate(phrases, whole.cost());
  }
}
