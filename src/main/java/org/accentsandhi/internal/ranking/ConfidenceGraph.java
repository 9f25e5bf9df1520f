package org.accentsandhi.internal.ranking;

import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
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
  private ConfidenceGraph() {}

  /** The first arc is "right". */
  public static Graph<Boolean> of(AccentPhrase phrase, View view) {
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
    Graph<Boolean> graph = new Graph<>();
    graph.arc(0, 0, graph.factor(features), Chain.NO_FACTOR, true);
    graph.arc(0, 1, Chain.NO_FACTOR, Chain.NO_FACTOR, false);
    graph.getChain().endLayer();
    return graph;
  }

  /** One feature for each threshold that the probability misses, so near values score alike. */
  private static void addSteps(Features features, String name, double probability) {
    for (int percent : new int[] {99, 97, 94, 90, 85, 80, 70, 60, 50, 40, 30, 20}) {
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
