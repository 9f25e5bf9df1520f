package org.accentsandhi.internal.format;

import org.accentsandhi.Rule;
import org.accentsandhi.Trace.Fate;
import org.accentsandhi.Trace.Proposal;
import org.accentsandhi.Trace.Step;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Verb;

/** Which parts of a trace a reader can do without. */
final class Salience {
  private static final double NEGLIGIBLE = 0.02;

  private Salience() {}

  /** Whether this is a variant that a stronger verb put forward anyway. */
  static boolean echoes(Proposal variant, Step step) {
    return variant.getVerb() == Verb.ALLOW
        && step.getProposals().stream()
            .anyMatch(
                other ->
                    other.getVerb() != Verb.ALLOW
                        && other.getFate() == variant.getFate()
                        && other.getOutcome().equals(variant.getOutcome()));
  }

  /** Whether a step that had one proposal tells a reader nothing. */
  static boolean isRoutine(Step step, Proposal only) {
    return switch (step.getKind()) {
      case READING -> isDefault(only.getRule()) && !step.getAfter().isEmpty();
      case BOUNDARY -> isDefault(only.getRule());
      case LINK ->
          isDefault(only.getRule())
              || (only.getVerb() == Verb.PROPOSE && only.getOutcome() == Link.ATTACHED);
      case ACCENT, JOIN, DEVOICING -> false;
    };
  }

  static boolean isDefault(Rule rule) {
    return rule.getName().startsWith("default.") || rule.getFile().isEmpty();
  }

  /** Whether only the free CRF, and no rule, put an outcome forward. */
  static boolean isFree(Proposal proposal) {
    return proposal.getVerb() == Verb.ALLOW && proposal.getRule().getFile().isEmpty();
  }

  /** Whether an outcome is listed only because the free CRF weighs every one. */
  static boolean isIdle(Proposal proposal) {
    return isFree(proposal)
        && proposal.getFate() != Fate.CHOSEN
        && proposal.getProbability().orElse(0) < NEGLIGIBLE;
  }
}
