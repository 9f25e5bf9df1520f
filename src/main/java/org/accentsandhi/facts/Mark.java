package org.accentsandhi.facts;

/**
 * The punctuation between two words, as {@code punctuation.tsv} classes it. Of several marks in one
 * gap, the one declared last here counts.
 */
public enum Mark {
  /** None. */
  NONE,
  /** A bracket or a quotation mark. */
  BRACKET,
  /** A middle dot or a hyphen, as inside a name. */
  DOT,
  /** White space, or something that is not spoken. */
  SPACE,
  /** A comma or the like. */
  COMMA,
  /** A full stop, an exclamation mark, or an end of the text. */
  STOP,
  /** A question mark. */
  QUESTION
}
