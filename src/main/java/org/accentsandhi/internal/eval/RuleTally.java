package org.accentsandhi.internal.eval;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Firing;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;
import org.jspecify.annotations.Nullable;

/** Counts the decisions in which each rule fired, was chosen, and was right. */
public final class RuleTally {
  private final Map<RuleInfo, Count> counts = new LinkedHashMap<>();

  /**
   * One rule's record. A reading, a gap or a phrase counts once, however often the rule fired in
   * it.
   *
   * @param right among the decisions where it was chosen and the label can tell
   */
  public record Count(String rule, String file, int line, long fired, long chosen, Share right) {
    public long wrong() {
      return right.whole() - right.part();
    }

    private Count plus(boolean won, Verdict verdict) {
      Share judged =
          won && verdict != Verdict.UNKNOWN ? Share.of(verdict == Verdict.RIGHT) : Share.NONE;
      return new Count(rule, file, line, fired + 1, chosen + (won ? 1 : 0), right.plus(judged));
    }
  }

  RuleTally(List<RuleInfo> rules) {
    rules.forEach(
        rule ->
            counts.put(rule, new Count(rule.name(), rule.file(), rule.line(), 0, 0, Share.NONE)));
  }

  /** Every loaded rule: the most often wrong first, and those that never fired last. */
  public List<Count> counts() {
    return counts.values().stream()
        .sorted(Comparator.comparingLong(Count::wrong).thenComparingLong(Count::fired).reversed())
        .toList();
  }

  void add(Marking marking) {
    for (Sentence sentence : marking.getSentences()) {
      sentence
          .notations()
          .forEach(choice -> single(choice, marking.reading(choice.getStart(), choice.getEnd())));
      sentence
          .numbers()
          .forEach(choice -> single(choice, marking.reading(choice.getStart(), choice.getEnd())));
      sentence.tokens().forEach(word -> single(word.getReadingChoice(), marking.reading(word)));
      sentence.gaps().forEach(gap -> single(gap, marking.boundary(gap)));
    }
    for (int i = 0; i < marking.getPhrases().size(); i++) {
      AccentPhrase phrase = marking.getPhrases().get(i);
      count(nucleus(phrase), marking.getScore().nucleus(i));
      Map<RuleInfo, Boolean> devoicing = new HashMap<>();
      phrase.getDevoiced().values().forEach(rule -> devoicing.put(rule, true));
      count(devoicing, Verdict.UNKNOWN);
    }
  }

  private void single(@Nullable Choice<?> choice, Verdict verdict) {
    Map<RuleInfo, Boolean> won = new HashMap<>();
    noteStep(choice, won);
    count(won, verdict);
  }

  /** Labels hold only a phrase's last nucleus, so every rule that led to it shares its verdict. */
  private static Map<RuleInfo, Boolean> nucleus(AccentPhrase phrase) {
    Map<RuleInfo, Boolean> won = new HashMap<>();
    phrase
        .getLattice()
        .getLayers()
        .forEach(layer -> layer.forEach(arc -> noteFired(arc.choice(), won)));
    phrase.getVerdict().path().forEach(arc -> noteChosen(arc.option(), won));
    for (WordFact word : phrase.getWords()) {
      noteStep(word.getLinkChoice(), won);
      // The accent of a word that opens a bunsetsu is a step of the lattice.
      if (word.getLink() != Link.BUNSETSU
          && word.getLink() != Link.ATTACHED
          && word != phrase.getWords().get(0)) {
        noteStep(word.getAccentChoice(), won);
      }
    }
    return won;
  }

  private static void noteStep(@Nullable Choice<?> choice, Map<RuleInfo, Boolean> won) {
    if (choice != null) {
      noteFired(choice, won);
      if (!choice.chosen().getRule().equals(Choice.GIVEN)) {
        noteChosen(choice.chosen(), won);
      }
    }
  }

  private static void noteFired(Choice<?> choice, Map<RuleInfo, Boolean> won) {
    choice
        .getOptions()
        .forEach(
            option -> option.getFirings().forEach(firing -> won.putIfAbsent(firing.rule(), false)));
  }

  /**
   * An outcome is owed to the rules that put it forward, and to those whose outcome was moved to
   * it.
   */
  private static <T> void noteChosen(Option<T> option, Map<RuleInfo, Boolean> won) {
    Set<T> sources = new HashSet<>(Set.of(option.getOutcome()));
    for (int i = option.getFirings().size() - 1; i >= 0; i--) {
      Firing<T> firing = option.getFirings().get(i);
      // A variant that a stronger verb put forward anyway did nothing.
      boolean echo = firing.verb() == Verb.ALLOW && option.getStrength() != Verb.ALLOW;
      if (!echo && sources.contains(firing.outcome())) {
        won.put(firing.rule(), true);
        T from = firing.from();
        if (firing.verb() == Verb.MOVE && from != null) {
          sources.add(from);
        }
      }
    }
  }

  private void count(Map<RuleInfo, Boolean> won, Verdict verdict) {
    won.forEach(
        (rule, chosen) ->
            counts.computeIfPresent(rule, (same, count) -> count.plus(chosen, verdict)));
  }
}
