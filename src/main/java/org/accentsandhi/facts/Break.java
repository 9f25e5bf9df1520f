package org.accentsandhi.facts;

/** What falls between two words. */
public enum Break {
  /** Nothing: they share an accent phrase. */
  NONE,
  /** An accent phrase ends. */
  PHRASE,
  /** An accent phrase ends, and a pause follows. */
  PAUSE
}
