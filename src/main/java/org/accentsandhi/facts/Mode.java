package org.accentsandhi.facts;

/** How an attached word combines with its host (アクセント結合様式). */
public enum Mode {
  /** The word has no mode after this host. */
  NONE,
  /** 従属型, UniDic's F1. */
  SUBORDINATE,
  /** 不完全支配型, F2. */
  PARTLY_DOMINANT,
  /** 融合型, F3. */
  FUSING,
  /** 支配型, F4. */
  DOMINANT,
  /** 平板化型, F5. */
  FLATTENING,
  /** F6: dominant, with one value after a flat host and another after an accented one. */
  MIXED
}
