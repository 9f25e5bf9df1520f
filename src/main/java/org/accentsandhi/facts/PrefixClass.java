package org.accentsandhi.facts;

/** How a prefix places the nucleus. A <em>weak</em> word is flat or accented on its last mora. */
public enum PrefixClass {
  /** The dictionary gives no class. */
  NONE,
  /** UniDic's P1: flat before a weak word; any other keeps its nucleus. */
  LEVELLING,
  /** P2: a weak word takes the nucleus on its first mora; any other keeps its own. */
  RAISING,
  /** P4: as P2, but before other words the prefix may keep its own nucleus. */
  RAISING_OR_SEPARATE,
  /** P6: always flat. */
  FLATTENING,
  /** P13: the prefix keeps its own nucleus. */
  SEPARATE,
  /** P14: the prefix keeps its own nucleus before a weak word only. */
  SEPARATE_BEFORE_WEAK
}
