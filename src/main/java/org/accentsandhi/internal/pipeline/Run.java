package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Unsettled;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.engine.RuleSession;
import org.jspecify.annotations.Nullable;

/** The Drools session in which one piece of text is analysed. */
public final class Run {
  /** No rule needs as many verbs for one batch of facts; a consequence that does is looping. */
  private static final int MOST_VERBS = 200_000;

  private final RuleSession session;
  private final @Nullable RuleWatch watch;
  private int verbs;

  Run(RuleSession session, @Nullable RuleWatch watch) {
    this.session = session;
    this.watch = watch;
  }

  /** Fires the rules on these decisions, then the defaults on those still unsettled. */
  public void settle(List<? extends Choice<?>> choices) {
    fire(choices);
    List<Unsettled> open = new ArrayList<>();
    for (Choice<?> choice : choices) {
      if (choice.isUnsettled()) {
        open.add(new UnsettledFact(choice));
      }
    }
    fire(open);
    choices.forEach(Choice::close);
  }

  void fire(List<?> facts) {
    verbs = 0;
    if (!facts.isEmpty()) {
      session.fire(facts);
    }
  }

  /** The rule that is calling a verb. */
  RuleInfo acting() {
    if (++verbs > MOST_VERBS) {
      throw new IllegalStateException("loops: it keeps putting outcomes forward");
    }
    RuleInfo rule = session.current();
    if (watch != null) {
      watch.saw(rule);
    }
    return rule;
  }

  Verb strength(RuleInfo rule, Verb verb, Object fact) {
    return verb == Verb.ALLOW && watch != null && watch.favours(rule, fact) ? Verb.DECIDE : verb;
  }
}
