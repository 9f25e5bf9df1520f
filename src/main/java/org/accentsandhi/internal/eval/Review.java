package org.accentsandhi.internal.eval;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;

/** Keeps the least sure phrases of a corpus, and no others. */
@RequiredArgsConstructor
public final class Review {
  private static final Comparator<Doubt> LEAST_SURE_FIRST =
      Comparator.comparingDouble(Doubt::confidence)
          .thenComparingLong(Doubt::line)
          .thenComparingInt(doubt -> doubt.phrase.getStart());

  private final int most;
  private final PriorityQueue<Doubt> kept = new PriorityQueue<>(LEAST_SURE_FIRST.reversed());
  private long lines;

  /** A phrase, and the number of its line from 1. */
  public record Doubt(long line, double confidence, Phrase phrase) {}

  /** Takes the next line. */
  public void add(Analysis analysis) {
    lines++;
    for (Phrase phrase : analysis.getPhrases()) {
      phrase
          .getConfidence()
          .ifPresent(confidence -> kept.add(new Doubt(lines, confidence, phrase)));
      if (kept.size() > most) {
        kept.remove();
      }
    }
  }

  public List<Doubt> doubts() {
    return kept.stream().sorted(LEAST_SURE_FIRST).toList();
  }
}
