package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;

/**
 * One step of a derivation, taken for each live hypothesis.
 *
 * @param choices one for each hypothesis, that of the strongest rules first
 * @param outcomes the distinct nuclei that come of them, in the same order
 */
public record Stage(List<? extends NucleusChoice> choices, List<Integer> outcomes) {
  /** More hypotheses than these are dropped, weakest first, so that time stays linear. */
  private static final int MOST_HYPOTHESES = 8;

  static Stage of(List<? extends NucleusChoice> choices) {
    List<Integer> outcomes = new ArrayList<>(2);
    for (NucleusChoice choice : choices) {
      for (Option<Integer> option : choice.live()) {
        if (outcomes.size() < MOST_HYPOTHESES && !outcomes.contains(option.getOutcome())) {
          outcomes.add(option.getOutcome());
        }
      }
    }
    return new Stage(choices, outcomes);
  }
}
