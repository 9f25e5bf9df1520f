package org.accentsandhi.internal.ranking;

import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Ranking;
import org.accentsandhi.internal.pipeline.WordFact;
import org.jspecify.annotations.Nullable;

/**
 * A chain of one step, right or wrong, that turns the probabilities of a phrase's decisions into
 * the chance that the whole phrase is right. The decisions' own probabilities are too high for
 * that: they are shares among the outcomes put forward, and the right one may not be among those.
 */
public final class ConfidenceGraph {
  private static final int[] THRESHOLDS = {99, 97, 94, 90, 85, 80, 70, 60, 50, 40, 30, 20};

  private ConfidenceGraph() {}

  /** The first arc is "right". */
  public static Graph<Boolean> of(AccentPhrase phrase, View view) {
    Graph<Boolean> graph = new Graph<>();
    graph.arc(0, 0, graph.factor(features(phrase, view)), Chain.NO_FACTOR, true);
    graph.arc(0, 1, Chain.NO_FACTOR, Chain.NO_FACTOR, false);
    graph.getChain().endLayer();
    return graph;
  }

  /** The probability of that arc, which needs no chain to work out. */
  static double chance(AccentPhrase phrase, View view, Weights weights) {
    return 1 / (1 + Math.exp(-weights.sum(features(phrase, view).keys())));
  }

  private static Features features(AccentPhrase phrase, View view) {
    double readings = 1;
    double boundaries =
        probability(
            phrase.getWords().get(phrase.getWords().size() - 1).getNext().getBoundaryChoice());
    boolean unknown = false;
    for (WordFact word : phrase.getWords()) {
      readings *= probability(word.getReadingChoice());
      boundaries *= probability(word.getBoundaryChoice());
      unknown |= !word.isKnown();
    }
    double nucleus = phrase.getVerdict().probabilities().getOrDefault(phrase.getNucleus(), 1.0);
    WordFact last = phrase.getWords().get(phrase.getWords().size() - 1);
    Features features =
        view.features()
            .add("unknown word", unknown)
            .add("first word", phrase.getWords().get(0).getEntry().getTag())
            .add("last word", Words.kind(last))
            .add("flat", phrase.getNucleus() == 0);
    addSteps(features, "all", readings * boundaries * nucleus);
    addSteps(features, "readings", readings);
    addSteps(features, "nucleus", nucleus);
    return features;
  }

  /** One feature for each threshold that the probability misses, so near values score alike. */
  private static void addSteps(Features features, String name, double probability) {
    for (int percent : THRESHOLDS) {
      if (100 * probability < percent) {
        features.add("below", name, percent);
      }
    }
  }

  private static double probability(@Nullable Choice<?> choice) {
    Ranking ranking = choice == null ? null : choice.getRanking();
    return choice == null || ranking == null ? 1 : ranking.probability(choice.chosen());
  }
}
