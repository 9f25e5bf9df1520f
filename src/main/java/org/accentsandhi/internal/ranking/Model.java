package org.accentsandhi.internal.ranking;

import java.util.Map;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.pipeline.Ranker;

/**
 * The trained weights of one engine.
 *
 * @param credits whose data it was trained on
 * @param rules the fingerprint of each rule that it was trained with, by name
 */
public record Model(String credits, Map<String, Long> rules, Map<Task, Weights> weights) {
  /** A ranker for a set of loaded rules. */
  public Ranker ranker(boolean free, boolean named) {
    return new CrfRanker(weights, new View(free, named, this::knows));
  }

  /** A rule whose conditions or consequence were edited counts as new. */
  public boolean knows(RuleInfo rule) {
    Long trained = rules.get(rule.name());
    return trained != null && trained == rule.fingerprint();
  }

  public Weights weights(Task task) {
    return weights.getOrDefault(task, Weights.NONE);
  }
}
