package org.accentsandhi.facts;

/** How a run of digits or kanji numerals is read. */
public enum NumberStyle {
  /** As the dictionary has it, for it is no number: 一番, 万一. */
  WORD,
  /** By place value: 123 is 百二十三. */
  PLACE_VALUE,
  /** One digit at a time: 007 is 〇〇七. */
  DIGIT_BY_DIGIT,
  /** One digit at a time in pairs, as decimals and telephone numbers are: 0125 is ゼロイチ ニーゴー. */
  PAIRED_DIGITS,
  /** With its counter, as {@code counter-forms.tsv} lists the two: 二十日 is ハツカ. */
  IRREGULAR
}
