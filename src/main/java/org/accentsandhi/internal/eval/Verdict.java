package org.accentsandhi.internal.eval;

/** What a label says of a decision. */
enum Verdict {
  RIGHT,
  WRONG,
  /** Nothing, as of the nucleus of a misread phrase. */
  UNKNOWN;

  static Verdict of(boolean right) {
    return right ? RIGHT : WRONG;
  }
}
