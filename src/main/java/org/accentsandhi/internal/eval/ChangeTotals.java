package org.accentsandhi.internal.eval;

import java.util.Map;
import java.util.TreeMap;
import lombok.Getter;
import org.accentsandhi.Rule;

/** The sum of what an edit does to a corpus. */
@Getter
public final class ChangeTotals {
  private long texts;
  private long labelled;
  private Effect all = Effect.NONE;

  /** By the name of the rule responsible. A text with several counts for each. */
  private final Map<String, Effect> byRule = new TreeMap<>();

  /** So many texts changed, and so many labelled phrases in them mended and broken. */
  public record Effect(long changed, long mended, long broken) {
    private static final Effect NONE = new Effect(0, 0, 0);

    private Effect plus(Effect other) {
      return new Effect(changed + other.changed, mended + other.mended, broken + other.broken);
    }
  }

  public void add(Change change) {
    texts++;
    labelled += change.isLabelled() ? 1 : 0;
    if (!change.differences().isEmpty()) {
      Effect effect = new Effect(1, change.mended(), change.broken());
      all = all.plus(effect);
      change.differences().stream()
          .flatMap(difference -> difference.rules().stream())
          .map(Rule::getName)
          .distinct()
          .forEach(rule -> byRule.merge(rule, effect, Effect::plus));
    }
  }
}
