package org.accentsandhi.internal.pipeline;

import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.engine.RuleInfo;

/**
 * Watches one rule while its example runs: notes whether it fires, and lets its variants win, so
 * that the example of an {@code allow} rule shows the variant.
 */
@RequiredArgsConstructor
public final class RuleWatch {
  private final String name;
  @Getter private boolean fired;

  boolean isFor(RuleInfo rule) {
    return rule.name().equals(name);
  }

  void saw(RuleInfo rule) {
    fired |= isFor(rule);
  }
}
