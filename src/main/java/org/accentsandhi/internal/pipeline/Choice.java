package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lombok.Getter;
import lombok.Setter;
import org.accentsandhi.facts.Decision;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;
import org.jspecify.annotations.Nullable;

/** A decision as the engine sees it: the outcomes that rules put forward, and the one chosen. */
public abstract class Choice<T> implements Decision<T> {
  /** Stands for the rule where none fired, as when a rule file is deleted: nothing changes. */
  public static final RuleInfo NO_RULE = new RuleInfo("(no rule)", "", 0, "", "", List.of(), 0, -1);

  /** Stands for the rule where the input or a limit leaves no choice. */
  public static final RuleInfo GIVEN =
      new RuleInfo("(given)", "", 0, "", "", List.of(), 0, Integer.MAX_VALUE);

  private final Run run;

  /** Every distinct outcome; strongest first once the rules have run. */
  @Getter private final List<Option<T>> options = new ArrayList<>(2);

  private boolean closed;
  private int chosen;

  /** What a model made of the outcomes, if it was asked. */
  @Getter @Setter private @Nullable Ranking ranking;

  protected Choice(Run run) {
    this.run = run;
  }

  /** The outcome that leaves things as they are. */
  protected abstract T unchanged();

  /** Returns the outcome in its standard form, or throws if it is impossible here. */
  protected T checked(T outcome) {
    return outcome;
  }

  @Override
  public final void decide(T outcome) {
    put(Verb.DECIDE, outcome);
  }

  @Override
  public final void prefer(T outcome) {
    put(Verb.PREFER, outcome);
  }

  @Override
  public final void propose(T outcome) {
    put(Verb.PROPOSE, outcome);
  }

  @Override
  public final void allow(T outcome) {
    put(Verb.ALLOW, outcome);
  }

  /** The outcomes that may be chosen: after a {@code decide}, that one alone. */
  public final List<Option<T>> live() {
    return options.get(0).getStrength() == Verb.DECIDE ? options.subList(0, 1) : options;
  }

  public final Option<T> chosen() {
    return options.get(chosen);
  }

  public final T outcome() {
    return chosen().getOutcome();
  }

  public final void choose(Option<T> option) {
    chosen = options.indexOf(option);
  }

  /** Settles the decision from outside the rules. */
  public final void impose(T outcome) {
    merge(new Option<>(outcome, Verb.DECIDE, GIVEN));
    close();
    chosen = 0;
  }

  /** Adds a possible outcome that no rule stands for, so that a model can choose freely. */
  public final void widen(T outcome) {
    merge(new Option<>(outcome, Verb.ALLOW, NO_RULE));
  }

  final Run run() {
    return run;
  }

  final boolean isUnsettled() {
    for (Option<T> option : options) {
      if (option.getStrength() != Verb.ALLOW) {
        return false;
      }
    }
    return true;
  }

  final void merge(Option<T> option) {
    for (Option<T> existing : options) {
      if (existing.getOutcome().equals(option.getOutcome())) {
        existing.absorb(option);
        return;
      }
    }
    options.add(option);
  }

  final void close() {
    if (isUnsettled()) {
      merge(new Option<>(unchanged(), Verb.PROPOSE, NO_RULE));
    }
    if (options.size() > 1) {
      options.sort(Option.STRONGEST_FIRST);
    }
    closed = true;
  }

  private void put(Verb verb, T outcome) {
    if (closed) {
      throw new IllegalStateException("acted on a decision that an earlier pass has settled");
    }
    T valid = checked(Objects.requireNonNull(outcome, "put forward null as an outcome"));
    RuleInfo rule = run.acting();
    Option<T> option = new Option<>(valid, run.strength(rule, verb, this), rule);
    option.getFirings().add(new Firing<>(rule, verb, valid, null));
    merge(option);
  }
}
