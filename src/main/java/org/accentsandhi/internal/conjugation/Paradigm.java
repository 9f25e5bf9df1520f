package org.accentsandhi.internal.conjugation;

import java.util.List;

/**
 * All the forms of one word (活用表).
 *
 * @param lemma the dictionary form as written
 * @param reading its pronunciation, which tells homographs apart
 */
public record Paradigm(String lemma, String reading, WordClass wordClass, List<Cell> forms) {
  /**
   * An accent phrase of a form.
   *
   * @param nucleus counted from 1; 0 if the phrase is flat
   */
  public record Phrase(List<String> morae, int nucleus) {}

  /**
   * One form. Most are one phrase.
   *
   * @param spelling the reading in ordinary hiragana spelling
   */
  public record Cell(
      String name, String label, String text, String spelling, List<Phrase> phrases) {
    public List<String> morae() {
      return phrases.stream().flatMap(phrase -> phrase.morae.stream()).toList();
    }

    /** The first fall, since only the last phrase can be flat. */
    public int nucleus() {
      return phrases.get(0).nucleus;
    }

    /** The pronunciation in katakana, with long vowels as ー. */
    public String reading() {
      return String.join("", morae());
    }
  }
}
