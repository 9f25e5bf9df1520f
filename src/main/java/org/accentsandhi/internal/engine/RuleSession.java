package org.accentsandhi.internal.engine;

import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The working memory for one piece of text. Facts stay in it until it is closed. */
public final class RuleSession implements AutoCloseable {
  private final Deque<Runner> idle;
  private @Nullable Runner runner;

  RuleSession(Runner runner, Deque<Runner> idle) {
    this.runner = runner;
    this.idle = idle;
  }

  /**
   * Inserts facts and fires every rule that matches.
   *
   * @throws org.accentsandhi.SandhiException naming a rule that throws or loops; the session is
   *     then closed
   */
  public void fire(List<?> facts) {
    Runner running = runner();
    boolean sound = false;
    try {
      running.fire(facts);
      sound = true;
    } finally {
      if (!sound) {
        runner = null;
        running.dispose();
      }
    }
  }

  /** Returns the rule whose consequence is running. */
  public RuleInfo current() {
    return runner().current();
  }

  @Override
  public void close() {
    Runner used = runner;
    if (used != null) {
      runner = null;
      used.reset();
      idle.addFirst(used);
    }
  }

  private Runner runner() {
    if (runner == null) {
      throw new IllegalStateException("this rule session has failed or is closed");
    }
    return runner;
  }
}
