package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/**
 * The words that may stand in a text, and the cheapest path through them. As in Kuromoji, a tie
 * goes to the word that starts first, and then to the one that was added first. Searched once.
 */
final class WordLattice {
  /** The connection id of both ends of a text. */
  private static final int EDGE = 0;

  private final Connections connections;
  private final @Nullable Span[] starting;
  private final @Nullable Span[] ending;
  private int words;

  /** Whose id a word has. */
  enum Source {
    KNOWN,
    UNKNOWN,
    ADDED,
    PINNED
  }

  record Step(int start, int end, Source source, int id) {}

  /** The words over one stretch, linked to those added earlier at each of its ends. */
  @RequiredArgsConstructor
  private static final class Span {
    final int start;
    final int end;
    final Source source;
    final Rivals rivals;

    /** The number of its first word in the lattice. */
    final int first;

    @Nullable Span sameStart;
    @Nullable Span sameEnd;
  }

  WordLattice(Connections connections, int length) {
    this.connections = connections;
    starting = new Span[length + 1];
    ending = new Span[length + 1];
  }

  void add(int start, int end, Source source, Rivals rivals) {
    Span span = new Span(start, end, source, rivals, words);
    words += rivals.size();
    span.sameStart = starting[start];
    starting[start] = span;
    Span later = null;
    Span earlier = ending[end];
    while (earlier != null && earlier.start > start) {
      later = earlier;
      earlier = earlier.sameEnd;
    }
    span.sameEnd = earlier;
    if (later == null) {
      ending[end] = span;
    } else {
      later.sameEnd = span;
    }
  }

  boolean hasWordAt(int position) {
    return starting[position] != null;
  }

  List<Step> bestPath() {
    int[] totals = new int[words];
    int[] previous = new int[words];
    boolean[] reached = new boolean[starting.length];
    Arrivals arrivals = new Arrivals(connections);
    arrivals.add(-1, EDGE, 0);
    for (int at = 0; at < starting.length; at++) {
      for (Span span = ending[at]; span != null; span = span.sameEnd) {
        for (int i = span.rivals.size() - 1; reached[span.start] && i >= 0; i--) {
          arrivals.add(span.first + i, span.rivals.rightId(i), totals[span.first + i]);
        }
      }
      reached[at] = !arrivals.isEmpty();
      for (Span span = starting[at]; reached[at] && span != null; span = span.sameStart) {
        for (int i = 0; i < span.rivals.size(); i++) {
          long best = arrivals.bestBefore(span.rivals.leftId(i));
          totals[span.first + i] = Arrivals.total(best) + span.rivals.cost(i);
          previous[span.first + i] = arrivals.word(best);
        }
      }
      if (at + 1 < starting.length) {
        arrivals.clear();
      }
    }
    return arrivals.isEmpty()
        ? List.of()
        : pathTo(arrivals.word(arrivals.bestBefore(EDGE)), previous);
  }

  private List<Step> pathTo(int last, int[] previous) {
    List<Step> path = new ArrayList<>();
    int word = last;
    Span span = ending[ending.length - 1];
    while (span != null) {
      int index = word - span.first;
      if (index >= 0 && index < span.rivals.size()) {
        path.add(new Step(span.start, span.end, span.source, span.rivals.id(index)));
        word = previous[word];
        span = ending[span.start];
      } else {
        span = span.sameEnd;
      }
    }
    Collections.reverse(path);
    return path;
  }
}
