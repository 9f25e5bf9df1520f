package org.accentsandhi.internal.engine;

import java.util.function.IntPredicate;

/** Finds the rule at fault when Drools says only that some rule is. */
final class Bisection {
  private Bisection() {}

  /**
   * Returns the least number of leading rules that fail, given that all of them together do.
   * Prefixes are tried, and not single rules, because a rule may extend an earlier one.
   */
  static int shortestFailingPrefix(int rules, IntPredicate fails) {
    int low = 0;
    int high = rules;
    while (low < high) {
      int middle = (low + high) / 2;
      if (fails.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }
}
