package org.accentsandhi.internal.pipeline;

import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;
import org.jspecify.annotations.Nullable;

/**
 * One call of a verb by a rule.
 *
 * @param outcome what the rule put forward
 * @param from the outcome that it moved or varied, if any
 */
public record Firing<T>(RuleInfo rule, Verb verb, T outcome, @Nullable T from) {}
