package org.accentsandhi;

/** Where accent phrase boundaries come from. */
public enum Boundaries {
  /** The engine places them. */
  PREDICTED,
  /** A {@code /} in the text is a boundary, and there are no others but punctuation. */
  MARKED
}
