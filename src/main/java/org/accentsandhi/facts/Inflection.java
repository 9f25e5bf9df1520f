package org.accentsandhi.facts;

/** An outcome that ends in an inflecting word, still with the accent of the dictionary form. */
public interface Inflection extends Adjustment {
  /** The word's conjugation class. */
  Conjugation getConjugation();

  /** The form that the word stands in. */
  Form getForm();

  /** How the dictionary says that this form changes the accent. */
  Modification getModification();

  /** The modification's distance in morae. */
  int getValue();
}
