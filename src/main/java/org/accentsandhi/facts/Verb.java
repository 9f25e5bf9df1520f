package org.accentsandhi.facts;

/** How a rule puts an outcome forward. The first four are strengths, strongest first. */
public enum Verb {
  /** The only outcome of its step; the CRF is not asked. */
  DECIDE,
  /** An exception that outranks the general rule. */
  PREFER,
  /** The general rule. */
  PROPOSE,
  /** A variant that speakers also use. */
  ALLOW,
  /** Replaces an outcome, which keeps its strength and its history. */
  MOVE
}
