package org.accentsandhi.internal.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/**
 * Lets a watchdog see that a session has stopped advancing. The running thread only counts its
 * steps; the watchdog reads the clock.
 */
final class Progress {
  private static final Set<Progress> ALL = Collections.newSetFromMap(new WeakHashMap<>());
  private static final String CONSEQUENCE =
      "org.drools.modelcompiler.consequence.LambdaConsequence";

  // Written by the running thread, and published by each step.
  private final AtomicLong steps = new AtomicLong();
  private @Nullable Thread thread;
  private @Nullable RuleInfo rule;

  // The watchdog's own notes, guarded by ALL.
  private long seenSteps = -1;
  private long seenAtNanos;

  private Progress() {}

  static Progress watched() {
    Progress progress = new Progress();
    synchronized (ALL) {
      ALL.add(progress);
    }
    return progress;
  }

  static Optional<SandhiException> stuck(Duration limit) {
    synchronized (ALL) {
      return ALL.stream().flatMap(progress -> progress.check(limit).stream()).findFirst();
    }
  }

  static Optional<SandhiException> stuck(Duration limit, Thread on) {
    synchronized (ALL) {
      return ALL.stream()
          .filter(progress -> on.equals(progress.thread))
          .flatMap(progress -> progress.check(limit).stream())
          .findFirst();
    }
  }

  void start() {
    thread = Thread.currentThread();
    step();
  }

  void firing(RuleInfo next) {
    rule = next;
    step();
  }

  void stop() {
    thread = null;
    rule = null;
    step();
  }

  private void step() {
    steps.setRelease(steps.getPlain() + 1);
  }

  private Optional<SandhiException> check(Duration limit) {
    long now = System.nanoTime();
    long count = steps.getAcquire();
    Thread running = thread;
    if (running == null || count != seenSteps) {
      seenSteps = count;
      seenAtNanos = now;
      return Optional.empty();
    }
    if (now - seenAtNanos < limit.toNanos()) {
      return Optional.empty();
    }
    String fault =
        " does not finish: it was still running after " + limit.toMillis() / 1000.0 + " s";
    return Optional.of(new SandhiException(culprit(running.getStackTrace()) + fault));
  }

  private String culprit(StackTraceElement[] stack) {
    RuleInfo last = rule;
    String place = "";
    for (StackTraceElement frame : stack) {
      if (last != null && frame.getClassName().equals(CONSEQUENCE)) {
        return last.label();
      }
      String loader = frame.getClassLoaderName();
      if (loader != null && loader.endsWith(".drl")) {
        place = loader + ": ";
      }
    }
    return place + "a rule's condition";
  }
}
