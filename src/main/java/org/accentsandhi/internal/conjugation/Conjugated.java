package org.accentsandhi.internal.conjugation;

import java.util.List;

/** A text with its verbs and adjectives in order, and every class that a word may have. */
public record Conjugated(String text, List<Occurrence> words, List<WordClass> classes) {
  /** A word with its endings, from {@code start} up to {@code end} of the text. */
  public record Occurrence(int start, int end, Paradigm paradigm) {}

  /** The paradigm of each word, once. */
  public List<Paradigm> paradigms() {
    return words.stream().map(Occurrence::paradigm).distinct().toList();
  }
}
