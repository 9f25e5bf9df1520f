package org.accentsandhi.facts;

/** The stratum of the vocabulary that a word belongs to (語種). */
public enum Origin {
  /** 和語. */
  NATIVE,
  /** 漢語. */
  SINO_JAPANESE,
  /** 外来語. */
  LOAN,
  /** 混種語. */
  HYBRID,
  /** 固有名. */
  NAME,
  /** A symbol, or not known. */
  OTHER
}
