package org.accentsandhi.facts;

/** How a word is linked to what stands before it. */
public enum Link {
  /** It starts a bunsetsu (文節). */
  BUNSETSU,
  /** It is an attached word (付属語): a particle or an auxiliary. */
  ATTACHED,
  /** It is a later element or a suffix of a compound (複合語). */
  COMPOUND,
  /** It follows a prefix (接頭辞). */
  PREFIXED,
  /** It continues a number. */
  NUMERAL,
  /** It is a counter (助数詞) after a number. */
  COUNTER
}
