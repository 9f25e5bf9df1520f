package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lombok.Getter;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;

/** One outcome of a step, with every firing that led to it. */
@Getter
public final class Option<T> {
  static final Comparator<Option<?>> STRONGEST_FIRST =
      (a, b) ->
          a.strength != b.strength
              ? a.strength.compareTo(b.strength)
              : Integer.compare(b.rule.order(), a.rule.order());

  private final T outcome;
  private final List<Firing<T>> firings = new ArrayList<>(2);
  private Verb strength;

  /** The rule that gave the outcome its strength. */
  private RuleInfo rule;

  Option(T outcome, Verb strength, RuleInfo rule) {
    this.outcome = outcome;
    this.strength = strength;
    this.rule = rule;
  }

  /** The rule that last had a hand in the outcome: the one that moved it here, if one did. */
  public RuleInfo lastRule() {
    for (int i = firings.size() - 1; i >= 0; i--) {
      Firing<T> firing = firings.get(i);
      if (firing.outcome().equals(outcome)
          && (firing.verb() == Verb.MOVE || firing.rule().equals(rule))) {
        return firing.rule();
      }
    }
    return rule;
  }

  /** Takes in an equal outcome, keeping the rules of both. */
  void absorb(Option<T> other) {
    firings.addAll(other.firings);
    if (STRONGEST_FIRST.compare(other, this) < 0) {
      strength = other.strength;
      rule = other.rule;
    }
  }
}
