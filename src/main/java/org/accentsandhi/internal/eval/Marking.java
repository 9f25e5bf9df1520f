package org.accentsandhi.internal.eval;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lombok.Getter;
import org.accentsandhi.facts.Break;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Prosody.Span;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;

/** An analysed text laid along its label, so that each of its decisions can be judged. */
final class Marking {
  @Getter private final Labelled label;
  @Getter private final List<Sentence> sentences;
  @Getter private final List<AccentPhrase> phrases;
  @Getter private final List<WordFact> words;
  @Getter private final String prosody;
  @Getter private final Score score;
  private final Alignment alignment;
  private final IdentityHashMap<WordFact, Integer> indices = new IdentityHashMap<>();

  Marking(Labelled label, List<Sentence> sentences) {
    this.label = label;
    this.sentences = sentences;
    phrases = sentences.stream().flatMap(sentence -> sentence.phrases().stream()).toList();
    words = phrases.stream().flatMap(phrase -> phrase.getWords().stream()).toList();
    words.forEach(word -> indices.put(word, indices.size()));
    prosody =
        phrases.stream()
            .map(phrase -> Pitch.mark(phrase.getSounds(), phrase.getNucleus()))
            .collect(Collectors.joining("#"));
    score = Score.of(label.answers(), prosody);
    alignment =
        Alignment.of(
            words.stream().map(word -> List.of(word.getReading())).toList(),
            score.getGold().morae());
  }

  Verdict reading(WordFact word) {
    Integer index = indices.get(word);
    return index == null ? Verdict.UNKNOWN : Verdict.of(alignment.isMatched(index));
  }

  /** Judges the reading of every word in a stretch of the text. */
  Verdict reading(int start, int end) {
    return Verdict.of(
        words.stream()
            .filter(word -> word.getStart() < end && word.getEnd() > start)
            .allMatch(word -> reading(word) == Verdict.RIGHT));
  }

  /** A pause counts as any other boundary. Between two misread words, the place is not known. */
  Verdict boundary(BoundaryChoice gap) {
    if (reading(gap.getLeft()) != Verdict.RIGHT && reading(gap.getRight()) != Verdict.RIGHT) {
      return Verdict.UNKNOWN;
    }
    int at = start(gap.getRight());
    boolean labelled = score.getGold().phrases().stream().anyMatch(span -> span.start() == at);
    return Verdict.of(labelled == (gap.outcome() != Break.NONE));
  }

  /** The share that is right, of the labelled phrases that hold such a word. */
  Share slice(Predicate<WordFact> wanted) {
    List<Integer> starts = words.stream().filter(wanted).map(this::start).toList();
    List<Span> slice =
        score.getGold().phrases().stream()
            .filter(span -> starts.stream().anyMatch(at -> at >= span.start() && at < span.end()))
            .toList();
    return new Share(slice.stream().filter(score.rightPhrases()::contains).count(), slice.size());
  }

  private int start(WordFact word) {
    return alignment.edges().get(Objects.requireNonNull(indices.get(word)));
  }
}
