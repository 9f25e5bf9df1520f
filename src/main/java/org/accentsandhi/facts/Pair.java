package org.accentsandhi.facts;

/** Two neighbouring words. The outcome says how the second is linked to the first. */
public interface Pair extends Decision<Link> {
  /** The first word. */
  Word getLeft();

  /** The second word. */
  Word getRight();

  /** The second word's part of speech. */
  PartOfSpeech getPartOfSpeech();

  /** The punctuation between the two. */
  Mark getMark();
}
