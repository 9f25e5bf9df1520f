package org.accentsandhi.internal.pipeline;

import java.util.IdentityHashMap;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.engine.RuleInfo;

/**
 * Watches one rule while its example runs: notes whether it fires, and lets one of its variants
 * win, so that the example of an {@code allow} rule can show that variant.
 */
@RequiredArgsConstructor
public final class RuleWatch {
  private final String name;

  /** Which of the rule's {@code allow}s on each fact wins, counted from 1; 0 for none. */
  private final int favoured;

  private final IdentityHashMap<Object, Integer> allowed = new IdentityHashMap<>();
  @Getter private boolean fired;

  /** Whether the rule put the favoured variant forward. */
  @Getter private boolean varied;

  void saw(RuleInfo rule) {
    fired |= rule.name().equals(name);
  }

  /** Counts an {@code allow} on a fact, and tells whether it is the favoured one. */
  boolean favours(RuleInfo rule, Object fact) {
    boolean wins = rule.name().equals(name) && allowed.merge(fact, 1, Integer::sum) == favoured;
    varied |= wins;
    return wins;
  }
}
