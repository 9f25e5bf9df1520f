package org.accentsandhi.internal.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;
import org.accentsandhi.Word;

/**
 * The words of a phrase from its first spoken one to its last, which is what markup wraps.
 *
 * @param after the text from there to the next span, such as punctuation and unreadable words
 */
record SpokenSpan(Phrase phrase, List<Word> words, String after) {
  /** With {@link #lead}, the spans cover the whole text. */
  static List<SpokenSpan> of(Analysis analysis) {
    List<SpokenSpan> spans = new ArrayList<>();
    int next = analysis.getText().length();
    for (int i = analysis.getPhrases().size() - 1; i >= 0; i--) {
      Phrase phrase = analysis.getPhrases().get(i);
      List<Word> words = spoken(phrase);
      int end = words.get(words.size() - 1).getEnd();
      spans.add(new SpokenSpan(phrase, words, analysis.getText().substring(end, next)));
      next = words.get(0).getStart();
    }
    Collections.reverse(spans);
    return spans;
  }

  /** The spans in groups to show in one piece: a number such as 2024 is several phrases. */
  static List<List<SpokenSpan>> grouped(Analysis analysis) {
    return grouped(analysis, span -> true);
  }

  /** As {@link #grouped(Analysis)}, but a group also ends at a span that is not open. */
  static List<List<SpokenSpan>> grouped(Analysis analysis, Predicate<SpokenSpan> open) {
    List<SpokenSpan> spans = of(analysis);
    List<List<SpokenSpan>> groups = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= spans.size(); end++) {
      if (end == spans.size()
          || !open.test(spans.get(end - 1))
          || !spans.get(end - 1).sharesFigures(spans.get(end))) {
        groups.add(spans.subList(first, end));
        first = end;
      }
    }
    return groups;
  }

  /** The text before the first span. */
  static String lead(Analysis analysis) {
    return analysis.getPhrases().isEmpty()
        ? analysis.getText()
        : analysis.getText().substring(0, spoken(analysis.getPhrases().get(0)).get(0).getStart());
  }

  static List<List<SpokenSpan>> singly(List<SpokenSpan> spans) {
    return spans.stream().map(List::of).toList();
  }

  static String text(List<SpokenSpan> group) {
    return group.stream().map(SpokenSpan::text).collect(Collectors.joining());
  }

  private boolean sharesFigures(SpokenSpan next) {
    return after.isEmpty() && Furigana.inseparable(words.get(words.size() - 1), next.words.get(0));
  }

  private String text() {
    return words.stream().map(Word::getText).collect(Collectors.joining());
  }

  private static List<Word> spoken(Phrase phrase) {
    List<Word> words = phrase.getWords();
    int first = 0;
    int end = words.size();
    while (words.get(first).getReading().isEmpty()) {
      first++;
    }
    while (words.get(end - 1).getReading().isEmpty()) {
      end--;
    }
    return words.subList(first, end);
  }
}
