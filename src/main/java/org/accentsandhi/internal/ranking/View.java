package org.accentsandhi.internal.ranking;

import java.util.List;
import java.util.function.Predicate;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.BunsetsuFact;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Firing;
import org.accentsandhi.internal.pipeline.Option;

/**
 * What the CRF may see and choose.
 *
 * @param free whether it chooses freely, seeing no rule outcome; if not, it ranks the rules'
 *     outcomes
 * @param named whether features keep their names, for a trace
 * @param isKnown whether the model was trained with a rule as it now stands
 */
public record View(boolean free, boolean named, Predicate<RuleInfo> isKnown) {
  Features features() {
    return new Features(named);
  }

  /**
   * The outcomes to rank. The model has no opinion of a rule that it has never seen, so where such
   * a rule gives the strongest outcome, that outcome stands.
   */
  <T> List<Option<T>> candidates(Choice<T> choice) {
    List<Option<T>> live = choice.live();
    if (free || live.size() == 1) {
      return live;
    }
    return isNew(choice) || (choice instanceof BoundaryChoice gap && spansNewRule(gap))
        ? live.subList(0, 1)
        : live;
  }

  private <T> boolean isNew(Choice<T> choice) {
    for (Firing<T> firing : choice.getOptions().get(0).getFirings()) {
      if (firing.verb() != Verb.ALLOW && !isKnown.test(firing.rule())) {
        return true;
      }
    }
    return false;
  }

  /** A break that the model put inside a bunsetsu would undo the join that a new rule settled. */
  private boolean spansNewRule(BoundaryChoice gap) {
    BunsetsuFact bunsetsu = gap.getAfter();
    return gap.getBefore() == bunsetsu
        && isNew(
            bunsetsu.getStages().get(bunsetsu.getWords().indexOf(gap.getRight())).choices().get(0));
  }

  /** Adds which rules put an outcome forward, alone and with a word. */
  <T> void addRules(Features features, Choice<T> choice, Option<T> option, String word) {
    if (free) {
      return;
    }
    features.add("strength, strongest", option.getStrength(), option == choice.getOptions().get(0));
    features.add(
        "rule, strongest rule",
        option.lastRule().name(),
        choice.getOptions().get(0).lastRule().name());
    for (Firing<T> firing : option.getFirings()) {
      if (firing.outcome().equals(option.getOutcome())) {
        features.add("rule, verb", firing.rule().name(), firing.verb());
        features.add("rule, verb, word", firing.rule().name(), firing.verb(), word);
      }
    }
  }
}
