package org.accentsandhi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.accentsandhi.Trace.Decision;
import org.accentsandhi.Trace.Proposal;
import org.accentsandhi.Trace.Step;
import org.accentsandhi.facts.Link;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.pipeline.AccentChoice;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.JoinChoice;
import org.accentsandhi.internal.pipeline.Lattice;
import org.accentsandhi.internal.pipeline.LinkChoice;
import org.accentsandhi.internal.pipeline.NotationChoice;
import org.accentsandhi.internal.pipeline.NucleusChoice;
import org.accentsandhi.internal.pipeline.NumberChoice;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.ReadingChoice;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;

/** Turns analysed sentences into a trace. */
final class TraceAssembler {
  private static final String PLUS = " + ";

  private final String text;
  private final AnalysisAssembler analysis;
  private final Proposals proposals = new Proposals();
  private final List<Decision> decisions = new ArrayList<>();
  private final Deque<NumberChoice> numbers = new ArrayDeque<>();
  private final Deque<NotationChoice> notations = new ArrayDeque<>();
  private int phraseIndex;

  TraceAssembler(String text) {
    this.text = text;
    this.analysis = new AnalysisAssembler(text);
  }

  void add(Sentence sentence) {
    int first = analysis.phraseCount();
    analysis.add(sentence);
    notations.addAll(sentence.notations());
    numbers.addAll(sentence.numbers());
    List<AccentPhrase> phrases = sentence.phrases();
    Deque<WordFact> tokens = new ArrayDeque<>(sentence.tokens());
    Deque<BoundaryChoice> gaps = new ArrayDeque<>(sentence.gaps());
    for (int i = 0; i < phrases.size(); i++) {
      phraseIndex = first + i;
      WordFact next = i + 1 < phrases.size() ? phrases.get(i + 1).getWords().get(0) : null;
      while (!tokens.isEmpty() && tokens.peek() != next) {
        reading(tokens.remove());
      }
      for (int word = 1; word < phrases.get(i).getWords().size(); word++) {
        boundary(gaps.remove());
      }
      nucleus(phrases.get(i));
      if (next != null) {
        boundary(gaps.remove());
      }
    }
    phraseIndex = -1;
    tokens.forEach(this::reading);
  }

  Trace finish() {
    return new Trace(analysis.finish(), List.copyOf(decisions));
  }

  /** Adds a decision on a stretch of the text, made before it was split into words. */
  private void stretch(String written, int start, int end, Choice<?> choice) {
    Step step = step(Step.Kind.READING, written, "", choice);
    decisions.add(
        new Decision(
            Decision.Kind.READING,
            phraseIndex,
            text.substring(start, end),
            start,
            end,
            choice.outcome(),
            Proposals.isRanked(choice),
            step.getProposals(),
            List.of(step)));
  }

  private void reading(WordFact word) {
    while (!notations.isEmpty() && notations.peek().getStart() < word.getEnd()) {
      NotationChoice next = notations.remove();
      stretch(next.getText(), next.getStart(), next.getEnd(), next);
    }
    while (!numbers.isEmpty() && numbers.peek().getStart() < word.getEnd()) {
      NumberChoice next = numbers.remove();
      stretch(next.getText() + next.getCounter(), next.getStart(), next.getEnd(), next);
    }
    ReadingChoice choice = word.getReadingChoice();
    if (choice != null) {
      String found = choice.getFound().getReading();
      Step step = step(Step.Kind.READING, word.getText(), found, choice);
      addSettled(Decision.Kind.READING, List.of(word), choice, List.of(step));
    }
  }

  private void boundary(BoundaryChoice gap) {
    String pair = gap.getLeft().getText() + PLUS + gap.getRight().getText();
    List<Step> steps = new ArrayList<>();
    LinkChoice link = gap.getRight().getLinkChoice();
    if (link != null) {
      steps.add(step(Step.Kind.LINK, pair, "", link));
    }
    steps.add(step(Step.Kind.BOUNDARY, pair, "", gap));
    addSettled(Decision.Kind.BOUNDARY, List.of(gap.getLeft(), gap.getRight()), gap, steps);
  }

  private void nucleus(AccentPhrase phrase) {
    List<Step> steps = new ArrayList<>();
    for (Lattice.Arc arc : phrase.getVerdict().path()) {
      AccentChoice own = arc.choice().getWord().getAccentChoice();
      Link link = arc.choice().getLink();
      if (own != null && link != Link.BUNSETSU && link != Link.ATTACHED) {
        steps.add(derivation(own, own.chosen()));
      }
      steps.add(derivation(arc.choice(), arc.option()));
    }
    phrase.getDevoiced().forEach((at, rule) -> steps.add(devoicing(phrase, at, rule)));
    addDecision(
        Decision.Kind.NUCLEUS,
        phrase.getWords(),
        phrase.getNucleus(),
        phrase.getVerdict().byModel(),
        proposals.ofPhrase(phrase),
        steps);
  }

  private Step derivation(NucleusChoice choice, Option<Integer> winner) {
    List<WordFact> words = choice.getWords();
    List<Sound> sounds = words.stream().flatMap(word -> word.getSounds().stream()).toList();
    String after = Pitch.mark(sounds, winner.getOutcome());
    List<Proposal> rivals = proposals.ofStep(choice, winner, at -> Pitch.mark(sounds, at));
    if (!(choice instanceof JoinChoice join)) {
      return new Step(Step.Kind.ACCENT, written(words), "", after, rivals);
    }
    int split = words.indexOf(join.getWord());
    return new Step(
        Step.Kind.JOIN,
        written(words.subList(0, split)) + PLUS + written(words.subList(split, words.size())),
        Pitch.mark(sounds.subList(0, join.getHostMorae()), join.getHostNucleus())
            + PLUS
            + Pitch.mark(sounds.subList(join.getHostMorae(), sounds.size()), join.getWordNucleus()),
        after,
        rivals);
  }

  private Step devoicing(AccentPhrase phrase, int position, RuleInfo rule) {
    StringBuilder kana = new StringBuilder();
    for (int at = 1; at <= phrase.getSounds().size(); at++) {
      String mora = phrase.getSounds().get(at - 1).text();
      kana.append(at == position ? "(" + mora + ")" : mora);
      kana.append(at == phrase.getNucleus() ? "]" : "");
    }
    Proposal sole = proposals.sole(rule, position, kana.toString());
    return new Step(
        Step.Kind.DEVOICING, written(phrase.getWords()), "", sole.getNotation(), List.of(sole));
  }

  private <T> Step step(Step.Kind kind, String words, String before, Choice<T> choice) {
    List<Proposal> rivals = proposals.ofStep(choice, choice.chosen(), TraceAssembler::notation);
    return new Step(kind, words, before, notation(choice.outcome()), rivals);
  }

  /** Adds a decision that its last step settles alone. */
  private void addSettled(
      Decision.Kind kind, List<WordFact> words, Choice<?> choice, List<Step> steps) {
    List<Proposal> rivals = steps.get(steps.size() - 1).getProposals();
    addDecision(kind, words, choice.outcome(), Proposals.isRanked(choice), rivals, steps);
  }

  private void addDecision(
      Decision.Kind kind,
      List<WordFact> words,
      Object chosen,
      boolean byModel,
      List<Proposal> rivals,
      List<Step> steps) {
    int start = words.get(0).getStart();
    int end = words.get(words.size() - 1).getEnd();
    String source = text.substring(start, end);
    decisions.add(
        new Decision(
            kind, phraseIndex, source, start, end, chosen, byModel, rivals, List.copyOf(steps)));
  }

  private static String written(List<WordFact> words) {
    return words.stream().map(WordFact::getText).collect(Collectors.joining());
  }

  private static String notation(Object outcome) {
    return outcome instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT)
        : outcome.toString();
  }
}
