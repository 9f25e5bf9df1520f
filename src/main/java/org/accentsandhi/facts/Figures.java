package org.accentsandhi.facts;

/**
 * A run of digits, kanji numerals or both, before it is made into words. The words that it shows
 * are the dictionary's first guess.
 */
public interface Figures extends Decision<NumberStyle> {
  /** The run as written, without the commas that group its digits. */
  String getText();

  /** The listed counter that follows, or an empty string. */
  String getCounter();

  /** The listed suffix that follows the counter, or an empty string. */
  String getSuffix();

  /** The length of its longest row of digits. */
  int getDigits();

  /** Whether {@code counter-forms.tsv} lists this number with this counter. */
  boolean isIrregular();

  /** The word in which the run begins. */
  Word getWord();

  /** Whether that word holds the whole run, and is neither a numeral nor in digits. */
  boolean isInsideWord();

  /** The word after the run and its counter. */
  Word getNext();
}
