package org.accentsandhi.internal.eval;

/** What an evaluation measures. Each is a share. */
public enum Figure {
  /** Labelled phrases with reading, both edges and nucleus right. */
  PHRASE,
  /** Texts with every phrase right. */
  SENTENCE,
  /** Right nuclei, among phrases with right reading and edges. */
  NUCLEUS,
  /** The F-measure of the boundaries between phrases. */
  BOUNDARY_F1,
  /** Morae read right and at the right height. */
  PITCH,
  /** Texts with every mora right. */
  READING,
  /** Morae wrong, missing or extra, to the labelled morae. */
  MORA_ERROR,
  /** {@link #PHRASE}, among phrases with a numeral. */
  NUMERALS,
  /** {@link #PHRASE}, among phrases with a loanword. */
  LOANWORDS,
  /** {@link #PHRASE}, among phrases with a compound. */
  COMPOUNDS,
  /** Phrases whose right nucleus is among the rules' outcomes, with boundaries given. */
  ORACLE,
  /** Nucleus decisions that no model took part in. */
  RULES_ALONE,
  /** {@link #NUCLEUS}, among those. */
  RULES_ALONE_RIGHT
}
