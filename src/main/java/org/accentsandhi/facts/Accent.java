package org.accentsandhi.facts;

import java.util.List;

/** A word's accent when said alone. An inflected word is asked for its dictionary form's. */
public interface Accent extends Decision<Integer> {
  /** The word. */
  Word getWord();

  /** The word's length in morae. */
  int getMorae();

  /** The accents that the dictionary lists, the usual one first. Empty if it has none. */
  List<Integer> getListed();

  /** How many accents the dictionary lists. */
  int getListedCount();

  /** If the word is spelled out, the mora that has the accent of the last letter's name; else 0. */
  int getLastLetterNucleus();

  /** The nucleus that {@code loan-endings.tsv} gives the word's longest listed ending, or -1. */
  int getEndingNucleus();
}
