package org.accentsandhi.internal.decode;

import java.util.List;
import java.util.stream.Collectors;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.phonology.Pitch;

/**
 * One accent phrase as the rules can say it, laid against the pitch that was heard.
 *
 * @param start its first mora in the input, from 0
 * @param pitch the pitch that its nucleus gives
 * @param misses how many morae were heard otherwise
 * @param cost of those, and of the weaker outcomes that it takes
 * @param steps the rules that lead to it
 */
record Fit(
    List<Entry> words,
    int start,
    int nucleus,
    String pitch,
    int misses,
    double cost,
    List<Step> steps) {
  /** A rule's part in a phrase, and whether a stronger outcome was passed over for it. */
  record Step(String word, RuleInfo rule, boolean variant) {}

  int end() {
    return start + pitch.length();
  }

  String text() {
    return words.stream().map(Entry::getText).collect(Collectors.joining());
  }

  String prosody() {
    return Pitch.mark(words.stream().flatMap(word -> word.getSounds().stream()).toList(), nucleus);
  }
}
