package org.accentsandhi.internal.eval;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.Getter;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.phonology.Prosody.Span;

/** One line of predicted prosody, held against its label. */
final class Score {
  private static final Comparator<Score> CLOSENESS =
      Comparator.comparing(Score::isAllRight)
          .thenComparingInt(score -> -score.moraErrors)
          .thenComparingInt(score -> score.pitchHits);

  @Getter private final Prosody gold;
  private final Prosody predicted;

  /** The predicted phrases by their first mora. */
  private final Map<Integer, Span> starts = new HashMap<>();

  /** From the label's morae, and the gaps before them, to the prediction's. */
  private final Map<Integer, Integer> moraAt = new HashMap<>();

  private final Map<Integer, Integer> gapAt = new HashMap<>();

  /** The labelled phrases that came out right. */
  private final Set<Span> exact = new HashSet<>();

  /** The predicted phrases with right reading and edges. */
  private final Map<Span, Verdict> nuclei = new HashMap<>();

  private int moraErrors;
  private int pitchHits;

  private Score(Prosody gold, Prosody predicted) {
    this.gold = gold;
    this.predicted = predicted;
    predicted.phrases().forEach(span -> starts.put(span.start(), span));
    align();
    gold.phrases().forEach(this::match);
    BitSet labelled = highMorae(gold);
    BitSet found = highMorae(predicted);
    moraAt.forEach((g, p) -> pitchHits += labelled.get(g) == found.get(p) ? 1 : 0);
  }

  /** Scores against the closest answer; of equally close ones, the first. */
  static Score of(List<String> answers, String prosody) {
    Prosody predicted = Prosody.parse(prosody);
    return answers.stream()
        .map(answer -> new Score(Prosody.parse(answer), predicted))
        .reduce((best, next) -> CLOSENESS.compare(next, best) > 0 ? next : best)
        .orElseThrow();
  }

  boolean isAllRight() {
    return exact.size() == gold.phrases().size() && exact.size() == predicted.phrases().size();
  }

  /** The labelled phrases whose reading, edges and nucleus came out right. */
  Set<Span> rightPhrases() {
    return exact;
  }

  /** Judges the nucleus of the predicted phrase with this index. */
  Verdict nucleus(int phrase) {
    return nuclei.getOrDefault(predicted.phrases().get(phrase), Verdict.UNKNOWN);
  }

  Map<Figure, Share> figures() {
    long boundaryHits =
        gold.phrases().stream()
            .skip(1)
            .filter(span -> starts.containsKey(gapAt.getOrDefault(span.start(), -1)))
            .count();
    return Map.of(
        Figure.PHRASE, new Share(exact.size(), gold.phrases().size()),
        Figure.SENTENCE, Share.of(isAllRight()),
        Figure.NUCLEUS, new Share(exact.size(), nuclei.size()),
        Figure.BOUNDARY_F1, new Share(2 * boundaryHits, boundaries(gold) + boundaries(predicted)),
        Figure.PITCH, new Share(pitchHits, gold.morae().size()),
        Figure.READING, Share.of(gold.morae().equals(predicted.morae())),
        Figure.MORA_ERROR, new Share(moraErrors, gold.morae().size()));
  }

  private void align() {
    int g = 0;
    int p = 0;
    for (Block block : Block.shared(gold.morae(), predicted.morae())) {
      moraErrors += Math.max(block.gold() - g, block.predicted() - p);
      g = block.gold();
      p = block.predicted();
      gapAt.put(g, p);
      for (int i = 0; i < block.length(); i++) {
        moraAt.put(g++, p++);
        gapAt.put(g, p);
      }
    }
    moraErrors += Math.max(gold.morae().size() - g, predicted.morae().size() - p);
  }

  private void match(Span labelled) {
    Span found = starts.get(moraAt.getOrDefault(labelled.start(), -1));
    if (found != null && morae(predicted, found).equals(morae(gold, labelled))) {
      nuclei.put(found, Verdict.of(found.nucleus() == labelled.nucleus()));
      if (found.nucleus() == labelled.nucleus()) {
        exact.add(labelled);
      }
    }
  }

  private static List<String> morae(Prosody line, Span span) {
    return line.morae().subList(span.start(), span.end());
  }

  private static long boundaries(Prosody line) {
    return Math.max(0, line.phrases().size() - 1);
  }

  private static BitSet highMorae(Prosody line) {
    BitSet high = new BitSet();
    for (Span span : line.phrases()) {
      for (int at = span.start(); at < span.end(); at++) {
        high.set(at, Pitch.isHigh(at - span.start() + 1, span.nucleus()));
      }
    }
    return high;
  }
}
