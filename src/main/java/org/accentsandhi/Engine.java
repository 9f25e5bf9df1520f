package org.accentsandhi;

/** How a decision is settled where rules conflict. */
public enum Engine {
  /** At each step the strongest outcome wins; among equals, that of the rule loaded last. */
  RULES,
  /**
   * As {@link #RULES}, but where outcomes differ and none is decided, a CRF ranks those outcomes.
   * The default.
   */
  HYBRID,
  /** A CRF chooses freely and sees no rule's outcome. It is a baseline to compare with. */
  CRF
}
