package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accentsandhi.facts.Break;

/**
 * Every way that the rules allow to divide some words into accent phrases.
 *
 * @param gaps the choice after each word but the last
 * @param spans in the order of their first words
 */
public record Phrasings(List<BoundaryChoice> gaps, List<Span> spans) {
  /** A possible phrase, of the words from {@code start} up to {@code end}. */
  public record Span(int start, int end, AccentPhrase phrase) {}

  static Phrasings of(Run run, List<BunsetsuFact> bunsetsu) {
    List<BoundaryChoice> gaps = BoundaryPass.run(run, Ranker.BY_STRENGTH, bunsetsu, false);
    int words = gaps.size() + 1;
    List<Span> spans = new ArrayList<>();
    for (int start = 0; start < words; start++) {
      boolean open = start == 0 || outcome(gaps.get(start - 1), true).isPresent();
      for (int end = start + 1; open; end++) {
        if (end == words || outcome(gaps.get(end - 1), true).isPresent()) {
          spans.add(
              new Span(start, end, new AccentPhrase(parts(bunsetsu, start, end), end == words)));
        }
        open = end < words && outcome(gaps.get(end - 1), false).isPresent();
      }
    }
    PhrasePass.derive(run, spans.stream().map(Span::phrase).toList());
    return new Phrasings(gaps, spans);
  }

  /** The strongest outcome that ends a phrase at a gap, or that does not. */
  public static Optional<Option<Break>> outcome(BoundaryChoice gap, boolean ends) {
    return gap.live().stream()
        .filter(option -> (option.getOutcome() != Break.NONE) == ends)
        .findFirst();
  }

  private static List<BunsetsuFact> parts(List<BunsetsuFact> bunsetsu, int start, int end) {
    List<BunsetsuFact> parts = new ArrayList<>();
    int at = 0;
    for (BunsetsuFact whole : bunsetsu) {
      int size = whole.getWords().size();
      int from = Math.max(start - at, 0);
      int to = Math.min(end - at, size);
      if (from < to) {
        parts.add(to - from == size ? whole : new BunsetsuFact(whole.getWords().subList(from, to)));
      }
      at += size;
    }
    return parts;
  }
}
