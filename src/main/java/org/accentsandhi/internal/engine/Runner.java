package org.accentsandhi.internal.engine;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;

/** A reusable Drools session that knows which rule is firing, and which to blame for a fault. */
final class Runner implements AgendaFilter {
  private final Network network;
  private final List<RuleInfo> rules;
  private final Map<String, RuleInfo> byName;
  private final KieSession session;
  private final Inlet inlet;
  private final FiringLimit limit;
  private final Progress progress = Progress.watched();
  private @Nullable RuleInfo current;
  private @Nullable Rule firing;

  Runner(Network network, List<RuleInfo> rules, Map<String, RuleInfo> byName) {
    this.network = network;
    this.rules = rules;
    this.byName = byName;
    this.session = network.newSession();
    this.inlet = new Inlet(session, network.changesFacts());
    this.limit = new FiringLimit(session, rules.size());
  }

  void fire(List<?> facts) {
    limit.allowFor(facts.size());
    progress.start();
    try {
      inlet.insert(facts);
      session.fireAllRules(this);
    } catch (FiringLimit.Exceeded e) {
      throw new SandhiException(String.valueOf(e.getMessage()), e);
    } catch (ConsequenceException e) {
      throw failure(current().label() + " failed", e);
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      progress.stop();
      throw failure(culprit(), e);
    } finally {
      progress.stop();
      current = null;
    }
  }

  /** Drools asks this just before each consequence, at less cost than it calls a listener. */
  @Override
  public boolean accept(Match match) {
    RuleInfo rule = describe(match.getRule());
    limit.count(rule);
    progress.firing(rule);
    current = rule;
    return true;
  }

  /** A rule's matches fire in a row. */
  private RuleInfo describe(Rule rule) {
    RuleInfo known = current;
    if (known == null || !rule.equals(firing)) {
      firing = rule;
      known = Objects.requireNonNull(byName.get(rule.getName()));
    }
    return known;
  }

  RuleInfo current() {
    if (current == null) {
      throw new IllegalStateException("no consequence is running; a verb belongs after \"then\"");
    }
    return current;
  }

  void reset() {
    inlet.reset();
    limit.reset();
  }

  void dispose() {
    session.dispose();
  }

  /** Drools does not wrap an {@link Error}, so one may come from either side of a rule. */
  private String culprit() {
    Optional<RuleInfo> last = Optional.ofNullable(current);
    current = null;
    return network
        .ruleThatCannotMatch(rules, inlet.facts())
        .map(rule -> rule.label() + " failed in its condition")
        .or(() -> last.map(rule -> rule.label() + " failed"))
        .orElse("a rule failed in its condition");
  }

  private static SandhiException failure(String culprit, Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null && isWrapper(cause)) {
      cause = cause.getCause();
    }
    return new SandhiException(culprit + ": " + describe(cause), cause);
  }

  private static boolean isWrapper(Throwable thrown) {
    String type = thrown.getClass().getName();
    return thrown.getClass() == RuntimeException.class
        || thrown instanceof UndeclaredThrowableException
        || type.startsWith("org.drools.")
        || type.startsWith("org.kie.");
  }

  private static String describe(Throwable cause) {
    if (cause instanceof StackOverflowError) {
      return "the stack overflowed; look for endless recursion";
    }
    String type = cause.getClass().getSimpleName();
    String message = cause.getMessage();
    if (message == null) {
      return type;
    }
    boolean writtenForUsers =
        cause instanceof SandhiException || cause.getClass() == IllegalArgumentException.class;
    return writtenForUsers ? message : type + ": " + message;
  }
}
