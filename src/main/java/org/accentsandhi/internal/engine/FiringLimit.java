package org.accentsandhi.internal.engine;

import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.runtime.KieSession;

/**
 * Bounds a session's firings in proportion to the facts it was given. A loop drags innocent rules
 * along, so past the bound the blame goes to the next rule that inserts or updates a fact.
 */
final class FiringLimit extends DefaultRuleRuntimeEventListener {
  /** Room for rules that match pairs of facts, beyond one firing of every rule on every fact. */
  private static final int SPARE_FIRINGS_PER_FACT = 200;

  private final KieSession session;
  private final long firingsPerFact;
  private long facts;
  private long firings;
  private @Nullable RuleInfo suspect;
  private boolean suspectChangedFacts;

  FiringLimit(KieSession session, int rules) {
    this.session = session;
    this.firingsPerFact = (long) rules + SPARE_FIRINGS_PER_FACT;
  }

  void allowFor(int newFacts) {
    facts += newFacts;
    stopListening();
  }

  void reset() {
    facts = 0;
    firings = 0;
    stopListening();
  }

  void count(RuleInfo rule) {
    long bound = (facts + 1) * firingsPerFact;
    if (++firings <= bound) {
      return;
    }
    if (suspect == null) {
      session.addEventListener(this);
    } else if (suspectChangedFacts) {
      throw new Exceeded(suspect, "loops", "it keeps inserting or updating facts that it matches");
    } else if (firings > 2 * bound) {
      throw new Exceeded(suspect, "fires too often", "narrow its condition");
    }
    suspect = rule;
  }

  @Override
  public void objectInserted(ObjectInsertedEvent event) {
    suspectChangedFacts = true;
  }

  @Override
  public void objectUpdated(ObjectUpdatedEvent event) {
    suspectChangedFacts = true;
  }

  private void stopListening() {
    if (suspect != null) {
      session.removeEventListener(this);
      suspect = null;
      suspectChangedFacts = false;
    }
  }

  /** Unwinds Drools from inside its firing loop. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exceeded(RuleInfo rule, String fault, String advice) {
      super(rule.label() + " " + fault + " and passed the limit on firings: " + advice);
    }
  }
}
