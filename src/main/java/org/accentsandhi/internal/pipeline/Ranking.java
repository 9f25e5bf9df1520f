package org.accentsandhi.internal.pipeline;

import java.util.Map;

/** What a model made of one step's outcomes. */
public interface Ranking {
  /** The probability that the step has this outcome. */
  double probability(Option<?> option);

  /** The features that weigh most for or against this outcome, with their weights. */
  Map<String, Double> evidence(Option<?> option);
}
