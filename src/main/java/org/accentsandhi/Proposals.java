package org.accentsandhi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.accentsandhi.Trace.Fate;
import org.accentsandhi.Trace.Proposal;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Firing;
import org.accentsandhi.internal.pipeline.Lattice;
import org.accentsandhi.internal.pipeline.NucleusChoice;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.Ranking;
import org.jspecify.annotations.Nullable;

/** Tells, from the firings that the engine kept, who put what forward and why it won or lost. */
final class Proposals {
  private final IdentityHashMap<RuleInfo, Rule> rules = new IdentityHashMap<>();

  /** Whether a model had a say in a step. */
  static boolean isRanked(Choice<?> choice) {
    return choice.getRanking() != null && choice.live().size() > 1;
  }

  /** One proposal for each firing of a step, those of the winner first. */
  <T> List<Proposal> ofStep(Choice<T> choice, Option<T> winner, Function<T, String> notation) {
    List<Option<T>> options = new ArrayList<>(choice.getOptions());
    options.sort(Comparator.comparing(option -> option != winner));
    Set<Firing<T>> moved = moved(options);
    Set<Firing<T>> told = new HashSet<>();
    List<Proposal> proposals = new ArrayList<>();
    for (Option<T> option : options) {
      Fate fate = fate(choice, option, winner);
      Ranking ranking = isRanked(choice) && fate != Fate.OVERRULED ? choice.getRanking() : null;
      for (Firing<T> firing : firings(option)) {
        boolean stands = !moved.contains(firing);
        // A variant carries the history of the outcome that it varies, which is told with that.
        if ((!stands || firing.outcome().equals(option.getOutcome())) && told.add(firing)) {
          proposals.add(
              new Proposal(
                  rule(firing.rule()),
                  firing.verb(),
                  firing.outcome(),
                  notation.apply(firing.outcome()),
                  stands ? fate : Fate.MOVED,
                  stands && ranking != null
                      ? OptionalDouble.of(ranking.probability(option))
                      : OptionalDouble.empty(),
                  stands ? evidence(ranking, option) : Map.of()));
        }
      }
    }
    return List.copyOf(proposals);
  }

  /** One proposal for each nucleus that a phrase can reach, the chosen one first. */
  List<Proposal> ofPhrase(AccentPhrase phrase) {
    AccentPhrase.Verdict verdict = phrase.getVerdict();
    if (verdict.path().isEmpty()) {
      return verdict.probabilities().entrySet().stream()
          .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
          .map(nucleus -> free(phrase, nucleus.getKey(), nucleus.getValue()))
          .toList();
    }
    List<Proposal> proposals = new ArrayList<>();
    proposals.add(reached(phrase, verdict.nucleus(), verdict.path()));
    for (int nucleus : phrase.getLattice().nuclei()) {
      if (nucleus != verdict.nucleus()) {
        proposals.add(reached(phrase, nucleus, phrase.getLattice().pathTo(nucleus)));
      }
    }
    return List.copyOf(proposals);
  }

  /** The proposal of a rule that has no rival. */
  Proposal sole(RuleInfo rule, Object outcome, String notation) {
    return new Proposal(
        rule(rule), Verb.DECIDE, outcome, notation, Fate.CHOSEN, OptionalDouble.empty(), Map.of());
  }

  /** A nucleus that the free CRF weighed, which no rule stands for. */
  private Proposal free(AccentPhrase phrase, int nucleus, double probability) {
    return new Proposal(
        rule(Choice.NO_RULE),
        Verb.ALLOW,
        nucleus,
        Pitch.mark(phrase.getSounds(), nucleus),
        nucleus == phrase.getNucleus() ? Fate.CHOSEN : Fate.LESS_LIKELY,
        OptionalDouble.of(probability),
        Map.of());
  }

  private Proposal reached(AccentPhrase phrase, int nucleus, List<Lattice.Arc> path) {
    Lattice.Arc arc = responsible(phrase, path);
    Option<Integer> option = arc.option();
    Fate fate = Fate.CHOSEN;
    if (nucleus != phrase.getNucleus()) {
      fate =
          phrase.getVerdict().byModel()
              ? Fate.LESS_LIKELY
              : fate(arc.choice(), option, arc.choice().getOptions().get(0));
    }
    Double probability = phrase.getVerdict().probabilities().get(nucleus);
    return new Proposal(
        rule(option.lastRule()),
        option.lastRule().equals(option.getRule()) ? option.getStrength() : Verb.MOVE,
        nucleus,
        Pitch.mark(phrase.getSounds(), nucleus),
        fate,
        probability == null ? OptionalDouble.empty() : OptionalDouble.of(probability),
        evidence(arc.choice().getRanking(), option));
  }

  /** Where a path last leaves the strongest rules, or else where its nucleus was last placed. */
  private static Lattice.Arc responsible(AccentPhrase phrase, List<Lattice.Arc> path) {
    Lattice.Arc placed = path.get(0);
    for (int i = path.size() - 1; i >= 0; i--) {
      if (path.get(i).option() != path.get(i).choice().getOptions().get(0)) {
        return path.get(i);
      }
    }
    for (Lattice.Arc arc : path) {
      NucleusChoice choice = arc.choice();
      boolean passedOn =
          (choice.getLink() == Link.ATTACHED || choice.getLink() == Link.BUNSETSU)
              && arc.option().getStrength() == Verb.PROPOSE
              && arc.option().getOutcome() == choice.getHostNucleus();
      if (choice.getWords().get(0) == phrase.getWords().get(0) && !passedOn) {
        placed = arc;
      }
    }
    return placed;
  }

  private static <T> Fate fate(Choice<T> choice, Option<T> option, Option<T> winner) {
    if (option == winner) {
      return Fate.CHOSEN;
    }
    boolean tied = option.getStrength() == winner.getStrength();
    if (winner.getStrength() == Verb.DECIDE) {
      return tied && !winner.getRule().equals(Choice.GIVEN) ? Fate.TIED : Fate.OVERRULED;
    }
    if (isRanked(choice) || winner != choice.getOptions().get(0)) {
      return Fate.LESS_LIKELY;
    }
    return tied ? Fate.TIED : Fate.WEAKER;
  }

  /** An outcome's firings, with a stand-in where it owes its strength to no rule. */
  private static <T> List<Firing<T>> firings(Option<T> option) {
    List<Firing<T>> firings = new ArrayList<>(option.getFirings());
    if (firings.stream().noneMatch(firing -> firing.rule().equals(option.getRule()))) {
      T first = firings.isEmpty() ? null : firings.get(0).from();
      T outcome = first == null ? option.getOutcome() : first;
      firings.add(0, new Firing<>(option.getRule(), option.getStrength(), outcome, null));
    }
    return firings;
  }

  private static <T> Set<Firing<T>> moved(List<Option<T>> options) {
    Set<Firing<T>> moved = new HashSet<>();
    for (Option<T> option : options) {
      Set<T> left = new HashSet<>();
      List<Firing<T>> firings = firings(option);
      for (int i = firings.size() - 1; i >= 0; i--) {
        Firing<T> firing = firings.get(i);
        if (left.contains(firing.outcome()) && !firing.outcome().equals(option.getOutcome())) {
          moved.add(firing);
        }
        T from = firing.from();
        if (firing.verb() == Verb.MOVE && from != null) {
          left.add(from);
        }
      }
    }
    return moved;
  }

  private static Map<String, Double> evidence(@Nullable Ranking ranking, Option<?> option) {
    return ranking == null
        ? Map.of()
        : Collections.unmodifiableMap(new LinkedHashMap<>(ranking.evidence(option)));
  }

  private Rule rule(RuleInfo rule) {
    return rules.computeIfAbsent(rule, Rule::of);
  }
}
