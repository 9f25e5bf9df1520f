package org.accentsandhi.internal.eval;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.accentsandhi.facts.Break;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.ReadingChoice;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;

/**
 * A ranker that follows the label of one text: it takes the labelled readings where the rules put
 * them forward, and imposes the labelled boundaries.
 */
public final class LabelGuide implements Ranker {
  private final List<String> answers;
  private final IdentityHashMap<WordFact, Place> places = new IdentityHashMap<>();
  private final IdentityHashMap<Choice<?>, Predicate<Object>> verdicts = new IdentityHashMap<>();
  private Prosody label;
  private BitSet pauses = new BitSet();

  /** The labelled morae that a word covers, and whether it is read as they are. */
  private record Place(int start, int end, boolean matched) {}

  public LabelGuide(List<String> answers) {
    this.answers = answers;
    this.label = Prosody.parse(answers.get(0));
  }

  @Override
  public void chooseReadings(List<ReadingChoice> readings) {
    List<List<String>> candidates =
        readings.stream()
            .map(choice -> choice.live().stream().map(Option::getOutcome).toList())
            .toList();
    Alignment alignment = align(readings.stream().map(ReadingChoice::getWord).toList(), candidates);
    for (int i = 0; i < readings.size(); i++) {
      ReadingChoice choice = readings.get(i);
      if (alignment.isMatched(i)) {
        choice.choose(choice.live().get(alignment.matches().get(i)));
        verdicts.put(choice, choice.outcome()::equals);
      }
    }
  }

  /** Lays a finished analysis along the label, so that {@link #nuclei} can judge its phrases. */
  public void locate(Sentence sentence) {
    locate(sentence.tokens().stream().filter(WordFact::isSpoken).toList());
  }

  /** Lays words along the label, read as they now are. */
  void locate(List<WordFact> words) {
    align(words, words.stream().map(word -> List.of(word.getReading())).toList());
  }

  private Alignment align(List<WordFact> words, List<List<String>> candidates) {
    String closest =
        answers.size() == 1
            ? answers.get(0)
            : Collections.min(
                answers,
                Comparator.comparingInt(
                    answer ->
                        Collections.frequency(
                            Alignment.of(candidates, Prosody.parse(answer).morae()).matches(),
                            -1)));
    label = Prosody.parse(closest);
    pauses = pauses(closest);
    Alignment alignment = Alignment.of(candidates, label.morae());
    for (int i = 0; i < words.size(); i++) {
      places.put(
          words.get(i),
          new Place(
              alignment.edges().get(i), alignment.edges().get(i + 1), alignment.isMatched(i)));
    }
    return alignment;
  }

  /** Notes the labelled outcome of each gap whose place in the label is sure, if it is on offer. */
  public void labelBoundaries(List<BoundaryChoice> gaps) {
    for (BoundaryChoice gap : gaps) {
      Break labelled = labelled(gap);
      boolean sure = place(gap.getLeft()).matched || place(gap.getRight()).matched;
      List<Break> offered = gap.live().stream().map(Option::getOutcome).toList();
      Break nearest =
          labelled == Break.NONE || offered.contains(labelled)
              ? labelled
              : labelled == Break.PAUSE ? Break.PHRASE : Break.PAUSE;
      if (sure && offered.contains(nearest)) {
        verdicts.put(gap, nearest::equals);
      }
    }
  }

  @Override
  public void chooseBoundaries(List<BoundaryChoice> gaps) {
    gaps.forEach(gap -> gap.impose(labelled(gap)));
  }

  /** Whether an outcome agrees with the label. Where the label says nothing, every one does. */
  public boolean agrees(Choice<?> choice, Option<?> option) {
    return verdicts.getOrDefault(choice, outcome -> true).test(option.getOutcome());
  }

  /**
   * The nuclei that count as right for a phrase; none if its reading or edges are not the label's.
   */
  public Set<Integer> nuclei(AccentPhrase phrase) {
    List<WordFact> words = phrase.getWords();
    int start = place(words.get(0)).start;
    int end = place(words.get(words.size() - 1)).end;
    Set<Integer> right = new HashSet<>();
    if (words.stream().allMatch(word -> place(word).matched)) {
      answers.stream()
          .map(answer -> answers.size() == 1 ? label : Prosody.parse(answer))
          .filter(answer -> answer.morae().equals(label.morae()))
          .flatMap(answer -> answer.phrases().stream())
          .filter(span -> span.start() == start && span.end() == end)
          .forEach(
              span ->
                  right.addAll(
                      span.nucleus() == 0 ? List.of(0, end - start) : List.of(span.nucleus())));
    }
    return right;
  }

  private Break labelled(BoundaryChoice gap) {
    int at = place(gap.getRight()).start;
    return pauses.get(at)
        ? Break.PAUSE
        : label.phrases().stream().anyMatch(span -> span.start() == at) ? Break.PHRASE : Break.NONE;
  }

  private Place place(WordFact word) {
    return places.getOrDefault(word, new Place(0, 0, false));
  }

  private static BitSet pauses(String answer) {
    BitSet pauses = new BitSet();
    for (int at = answer.indexOf('_'); at >= 0; at = answer.indexOf('_', at + 1)) {
      pauses.set(Prosody.parse(answer.substring(0, at)).morae().size());
    }
    return pauses;
  }
}
