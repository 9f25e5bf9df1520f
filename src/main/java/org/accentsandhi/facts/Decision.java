package org.accentsandhi.facts;

/**
 * A question that rules answer by putting outcomes forward. The strongest outcome wins; among
 * equals, that of the rule loaded last.
 *
 * @param <T> the type of an outcome
 */
public interface Decision<T> {
  /** Makes this the only outcome; the CRF is not asked. */
  void decide(T outcome);

  /** Puts forward an exception that outranks the general rule. */
  void prefer(T outcome);

  /** Puts forward the general rule's outcome. */
  void propose(T outcome);

  /** Puts forward a variant that speakers also use. */
  void allow(T outcome);
}
