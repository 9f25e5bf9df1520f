package org.accentsandhi.facts;

/** A mora of a finished phrase that has a voiceless consonant and the vowel i or u. */
public interface Devoicing {
  /** The mora. */
  Mora getMora();

  /** The word that holds it. */
  Word getWord();

  /** Whether it bears the nucleus. */
  boolean isAccented();

  /** Whether a pause or the end of the text follows it. */
  boolean isBeforePause();

  /** Whether its phrase ends a question. */
  boolean isQuestion();

  /** Makes the vowel voiceless (無声化). */
  void devoice();
}
