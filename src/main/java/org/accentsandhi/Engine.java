package org.accentsandhi;

/** How a decision is settled where rules conflict. */
public enum Engine {
  /** At each step the strongest outcome wins; among equals, that of the rule loaded last. */
  RULES
}
