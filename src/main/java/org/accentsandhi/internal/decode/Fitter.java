package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Break;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Lattice;
import org.accentsandhi.internal.pipeline.Phrasings;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.WordFact;

/** Finds the phrasing and the nuclei, among all that the rules put forward, nearest to a pitch. */
@RequiredArgsConstructor
final class Fitter {
  // Costs in nats, as those of the words are.
  private static final double WEAKER_NUCLEUS = 2.5;
  private static final double ALLOWED_NUCLEUS = 4;
  private static final double WEAKER_BOUNDARY = 1;
  private static final double AGAINST_MARKS = 4;
  private static final double MISSED_PHRASE = 6;
  private static final double MISSED_MORA = 1;

  private static final Comparator<Route<Fit>> EXACT_FIRST =
      Comparator.comparing(
              (Route<Fit> route) -> route.parts.stream().anyMatch(fit -> fit.misses() > 0))
          .thenComparingDouble(Route::cost);

  private final Pipeline pipeline;
  private final Heard heard;

  /** A path through the lattice of a phrase, or through the phrases of some words. */
  private record Route<T>(double cost, List<T> parts) {
    Route<T> then(double more, T part) {
      List<T> longer = new ArrayList<>(parts);
      longer.add(part);
      return new Route<>(cost + more, longer);
    }

    Route<T> orCheaper(Route<T> other) {
      return other.cost < cost ? other : this;
    }
  }

  /**
   * The best phrases for words that begin at a mora.
   *
   * @param open whether more words may follow; they could change the last bunsetsu, so its pitch is
   *     not judged
   */
  List<Fit> fit(List<Entry> words, int start, boolean open) {
    Phrasings phrasings = pipeline.phrasings(words);
    int[] edges = new int[words.size() + 1];
    edges[0] = start;
    int judged = start;
    for (int i = 0; i < words.size(); i++) {
      edges[i + 1] = edges[i] + words.get(i).getMorae();
      judged = i > 0 && phrasings.gaps().get(i - 1).getLink() == Link.BUNSETSU ? edges[i] : judged;
    }
    Map<Integer, Route<Fit>> best = new HashMap<>(Map.of(0, new Route<>(0, List.of())));
    for (Phrasings.Span span : phrasings.spans()) {
      Route<Fit> before = best.get(span.start());
      if (before != null) {
        Fit fit =
            nearest(
                span.phrase(),
                edges[span.start()],
                open ? judged : edges[words.size()],
                phrasingCost(phrasings, span, edges));
        best.merge(span.end(), before.then(fit.cost(), fit), BinaryOperator.minBy(EXACT_FIRST));
      }
    }
    return Objects.requireNonNull(best.get(words.size())).parts;
  }

  private double phrasingCost(Phrasings phrasings, Phrasings.Span span, int[] edges) {
    double cost = 0;
    for (int i = span.start(); i < Math.min(span.end(), phrasings.gaps().size()); i++) {
      boolean ends = i + 1 == span.end();
      boolean marked = heard.breaks().contains(edges[i + 1]);
      cost += ends == (phrasings.gaps().get(i).outcome() != Break.NONE) ? 0 : WEAKER_BOUNDARY;
      cost += ends != marked && (marked || heard.phrased()) ? AGAINST_MARKS : 0;
    }
    return cost;
  }

  private Fit nearest(AccentPhrase phrase, int start, int judged, double phrasing) {
    List<Entry> words = phrase.getWords().stream().map(WordFact::getEntry).toList();
    List<Fit> fits = new ArrayList<>();
    routes(phrase.getLattice())
        .forEach(
            (nucleus, route) -> {
              StringBuilder pitch = new StringBuilder();
              int misses = 0;
              for (int i = 0; i < phrase.getSounds().size(); i++) {
                pitch.append(Pitch.isHigh(i + 1, nucleus) ? '1' : '0');
                char level = start + i < judged ? heard.pitch().charAt(start + i) : Heard.UNKNOWN;
                misses += level != Heard.UNKNOWN && level != pitch.charAt(i) ? 1 : 0;
              }
              double cost =
                  phrasing + route.cost + (misses == 0 ? 0 : MISSED_PHRASE + misses * MISSED_MORA);
              fits.add(new Fit(words, start, nucleus, pitch.toString(), misses, cost, route.parts));
            });
    return Collections.min(
        fits, Comparator.comparing((Fit fit) -> fit.misses() > 0).thenComparingDouble(Fit::cost));
  }

  /** The way to each nucleus that departs least from the strongest outcomes. */
  private static Map<Integer, Route<Fit.Step>> routes(Lattice lattice) {
    Map<Integer, Route<Fit.Step>> states = Map.of(0, new Route<>(0, List.of()));
    for (List<Lattice.Arc> layer : lattice.getLayers()) {
      Map<Integer, Route<Fit.Step>> next = new LinkedHashMap<>();
      for (Lattice.Arc arc : layer) {
        Route<Fit.Step> before = states.get(arc.from());
        if (before != null) {
          boolean variant =
              !arc.option().getOutcome().equals(arc.choice().live().get(0).getOutcome());
          double weaker =
              arc.option().getStrength() == Verb.ALLOW ? ALLOWED_NUCLEUS : WEAKER_NUCLEUS;
          Fit.Step step =
              new Fit.Step(arc.choice().getWord().getText(), arc.option().lastRule(), variant);
          next.merge(arc.to(), before.then(variant ? weaker : 0, step), Route::orCheaper);
        }
      }
      states = next;
    }
    return states;
  }
}
