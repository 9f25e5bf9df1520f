package org.accentsandhi.facts;

/** An inflected form (活用形). */
public enum Form {
  /** The word does not inflect. */
  NONE,
  /** 語幹. */
  STEM,
  /** 未然形. */
  IRREALIS,
  /** 意志推量形. */
  VOLITIONAL,
  /** 連用形. */
  CONTINUATIVE,
  /** 終止形. */
  TERMINAL,
  /** 連体形. */
  ATTRIBUTIVE,
  /** 仮定形, and the classical 已然形. */
  CONDITIONAL,
  /** 命令形. */
  IMPERATIVE
}
