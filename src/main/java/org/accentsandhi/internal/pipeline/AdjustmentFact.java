package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import org.accentsandhi.facts.Adjustment;
import org.accentsandhi.facts.Conjugation;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.Inflection;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Modification;
import org.accentsandhi.facts.Mora;
import org.accentsandhi.facts.Shift;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;
import org.jspecify.annotations.Nullable;

/** One outcome of a step, put before the rules that move or vary outcomes. */
abstract class AdjustmentFact implements Adjustment {
  private final NucleusChoice choice;
  private final Option<Integer> option;
  private final List<Option<Integer>> variants = new ArrayList<>(0);
  private @Nullable Firing<Integer> move;

  AdjustmentFact(NucleusChoice choice, Option<Integer> option) {
    this.choice = choice;
    this.option = option;
  }

  @Override
  public WordFact getWord() {
    return choice.getWord();
  }

  @Override
  public Link getLink() {
    return choice.getLink();
  }

  @Override
  public int getHostMorae() {
    return choice.getHostMorae();
  }

  @Override
  public int getHostNucleus() {
    return choice.getHostNucleus();
  }

  @Override
  public int getMorae() {
    return choice.getMorae();
  }

  @Override
  public int getNucleus() {
    return option.getOutcome();
  }

  @Override
  public Verb getStrength() {
    return option.getStrength();
  }

  @Override
  public Mora moraAt(int position) {
    return choice.moraAt(position);
  }

  @Override
  public void move(int nucleus) {
    Firing<Integer> firing = firing(Verb.MOVE, nucleus);
    if (move == null || firing.rule().order() > move.rule().order()) {
      move = firing;
    }
  }

  @Override
  public void allow(int nucleus) {
    Firing<Integer> firing = firing(Verb.ALLOW, nucleus);
    if (getStrength() != Verb.DECIDE) {
      variants.add(
          successor(firing, choice.run().strength(firing.rule(), Verb.ALLOW, this), firing.rule()));
    }
  }

  NucleusChoice choice() {
    return choice;
  }

  RuleInfo lastRule() {
    return option.lastRule();
  }

  /** Takes the outcome out of its step if a rule moved it. */
  void withdrawIfMoved() {
    if (move != null) {
      choice.getOptions().remove(option);
    }
  }

  /** The outcomes that the rules made of this one. */
  List<Option<Integer>> results() {
    if (move == null) {
      return variants;
    }
    List<Option<Integer>> results = new ArrayList<>(variants);
    results.add(0, successor(move, option.getStrength(), option.getRule()));
    return results;
  }

  private Firing<Integer> firing(Verb verb, int nucleus) {
    return new Firing<>(choice.run().acting(), verb, choice.checked(nucleus), option.getOutcome());
  }

  private Option<Integer> successor(Firing<Integer> firing, Verb strength, RuleInfo rule) {
    Option<Integer> successor = new Option<>(firing.outcome(), strength, rule);
    successor.getFirings().addAll(option.getFirings());
    successor.getFirings().add(firing);
    return successor;
  }

  static final class InflectionFact extends AdjustmentFact implements Inflection {
    InflectionFact(NucleusChoice choice, Option<Integer> option) {
      super(choice, option);
    }

    @Override
    public Conjugation getConjugation() {
      return getWord().getConjugation();
    }

    @Override
    public Form getForm() {
      return getWord().getForm();
    }

    @Override
    public Modification getModification() {
      return getWord().getEntry().getModification();
    }

    @Override
    public int getValue() {
      return getWord().getEntry().getModificationValue();
    }
  }

  static final class ShiftFact extends AdjustmentFact implements Shift {
    @Getter private final Mora mora;

    ShiftFact(NucleusChoice choice, Option<Integer> option) {
      super(choice, option);
      this.mora = choice.moraAt(option.getOutcome());
    }
  }
}
