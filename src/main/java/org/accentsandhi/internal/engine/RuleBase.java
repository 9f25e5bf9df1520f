package org.accentsandhi.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.accentsandhi.RuleException;
import org.accentsandhi.SandhiException;
import org.drools.model.Model;

/** A set of compiled rules. It is thread-safe, and holds nothing that needs closing. */
public final class RuleBase {
  static {
    QuietLogging.ensure();
  }

  private final List<RuleInfo> rules;
  private final Map<String, RuleInfo> byName;
  private final Network network;
  private final Deque<Runner> idle = new ConcurrentLinkedDeque<>();

  private RuleBase(List<RuleInfo> rules, List<Model> models) {
    this.rules = List.copyOf(rules);
    this.byName = byName(rules);
    this.network = new Network(models);
  }

  public static RuleBase load(List<RuleSource> sources) {
    return load(sources, RuleCache.standard());
  }

  /**
   * Loads rule files, and compiles those that the cache lacks. Each is compiled alone, so it sees
   * only its own functions and declared types.
   *
   * @throws RuleException if a file does not compile, or two rules have the same name
   */
  public static RuleBase load(List<RuleSource> sources, RuleCache cache) {
    List<RuleInfo> rules = new ArrayList<>();
    List<Model> models = new ArrayList<>();
    for (RuleSource source : sources) {
      CompiledFile compiled = cache.compiled(source);
      for (RuleInfo rule : compiled.rules()) {
        rules.add(rule.placed(source.file(), rules.size()));
      }
      models.addAll(compiled.instantiate(source.file()));
    }
    return new RuleBase(rules, models);
  }

  /**
   * Returns the error to report if a rule of any rule base has been running for as long as {@code
   * limit}. Time counts from the first call that saw it running, so poll this from a watchdog.
   */
  public static Optional<SandhiException> stuckRule(Duration limit) {
    return Progress.stuck(limit);
  }

  /** As {@link #stuckRule(Duration)}, for what one thread runs. */
  public static Optional<SandhiException> stuckRule(Duration limit, Thread on) {
    return Progress.stuck(limit, on);
  }

  /** Returns the rules in the order of their files, and then of their lines. */
  public List<RuleInfo> rules() {
    return rules;
  }

  /** Returns an empty session for one thread's use. */
  public RuleSession open() {
    Runner runner = idle.pollFirst();
    return new RuleSession(runner != null ? runner : new Runner(network, rules, byName), idle);
  }

  /** Indexes rules by name, and refuses a name that is used twice. */
  static Map<String, RuleInfo> byName(List<RuleInfo> rules) {
    Map<String, RuleInfo> byName = new HashMap<>();
    for (RuleInfo rule : rules) {
      RuleInfo first = byName.putIfAbsent(rule.name(), rule);
      if (first != null) {
        throw new RuleException(
            rule.file(),
            rule.line(),
            "rule \"%s\" is already defined at %s:%s; rename one of the two"
                .formatted(rule.name(), first.file(), first.line()));
      }
    }
    return byName;
  }
}
