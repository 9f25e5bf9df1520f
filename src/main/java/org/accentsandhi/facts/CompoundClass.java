package org.accentsandhi.facts;

/** How a later element of a compound noun places the nucleus. */
public enum CompoundClass {
  /** The dictionary gives no class. */
  NONE,
  /** Class a (保存型), UniDic's C1: it keeps its own nucleus. */
  KEEPING,
  /** Class b (生起型), C2: the nucleus is on its first mora. */
  RAISING,
  /** Class c (標準型), C3: the nucleus is just before it. */
  PREACCENTING,
  /** Class d (平板化型), C4: the compound is flat. */
  FLATTENING,
  /** C5: the first element's accent stands. */
  TRANSPARENT
}
