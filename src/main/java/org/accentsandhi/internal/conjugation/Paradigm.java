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
   * One form, said as one phrase.
   *
   * @param spelling the reading in ordinary hiragana spelling
   * @param nucleus counted from 1; 0 if the form is flat
   */
  public record Cell(
      String name, String label, String text, String spelling, List<String> morae, int nucleus) {
    /** The pronunciation in katakana, with long vowels as ー. */
    public String reading() {
      return String.join("", morae);
    }
  }
}
