package org.accentsandhi.facts;

/** A nucleus that has landed where neither side had one. If it is moved, it lands again. */
public interface Shift extends Adjustment {
  /** The mora that it landed on. */
  Mora getMora();
}
