package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.SandhiException;
import org.accentsandhi.facts.Form;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.text.Pieces;

/** Takes a batch of nucleus choices through the rules: outcomes, then inflection, then shifts. */
final class NucleusSteps {
  /** A nucleus crosses a syllable or two; one that is still moving after this many is looping. */
  private static final int MOST_SHIFTS = 2 * Pieces.LONGEST;

  private NucleusSteps() {}

  /** Settles steps that add a word. */
  static void addWords(Run run, List<? extends NucleusChoice> choices) {
    run.settle(choices);
    List<AdjustmentFact> inflections = new ArrayList<>();
    for (NucleusChoice choice : choices) {
      if (choice.getWord().getForm() != Form.NONE) {
        choice
            .live()
            .forEach(option -> inflections.add(new AdjustmentFact.InflectionFact(choice, option)));
      }
    }
    adjust(run, inflections);
    shift(run, choices);
  }

  /** Settles steps that add a bunsetsu, whose words are inflected already. */
  static void addBunsetsu(Run run, List<? extends NucleusChoice> choices) {
    run.settle(choices);
    shift(run, choices);
  }

  private static void shift(Run run, List<? extends NucleusChoice> choices) {
    List<AdjustmentFact> landed = new ArrayList<>();
    for (NucleusChoice choice : choices) {
      for (Option<Integer> option : choice.live()) {
        if (option.getOutcome() != 0 && !choice.isInherited(option.getOutcome())) {
          landed.add(new AdjustmentFact.ShiftFact(choice, option));
        }
      }
    }
    for (int round = 0; !landed.isEmpty(); round++) {
      landed = adjust(run, landed);
      if (round == MOST_SHIFTS && !landed.isEmpty()) {
        throw looping(landed.get(0));
      }
    }
  }

  /** Applies what the rules make of these outcomes, and returns the ones that landed anew. */
  private static List<AdjustmentFact> adjust(Run run, List<AdjustmentFact> facts) {
    run.fire(facts);
    facts.forEach(AdjustmentFact::withdrawIfMoved);
    List<AdjustmentFact> landed = new ArrayList<>(0);
    for (AdjustmentFact fact : facts) {
      for (Option<Integer> result : fact.results()) {
        fact.choice().merge(result);
        boolean isNew = fact.choice().getOptions().contains(result);
        if (isNew && result.getOutcome() != 0 && result.getOutcome() != fact.getNucleus()) {
          landed.add(new AdjustmentFact.ShiftFact(fact.choice(), result));
        }
      }
    }
    facts.forEach(fact -> fact.choice().close());
    return landed;
  }

  private static SandhiException looping(AdjustmentFact fact) {
    RuleInfo rule = fact.lastRule();
    return new SandhiException(
        rule.file()
            + ":"
            + rule.line()
            + ": rule \""
            + rule.name()
            + "\" loops: it keeps moving the nucleus of "
            + fact.getWord());
  }
}
