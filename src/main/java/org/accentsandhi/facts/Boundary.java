package org.accentsandhi.facts;

/** The gap between two spoken words. The outcome says whether an accent phrase ends there. */
public interface Boundary extends Decision<Break> {
  /** How the word after the gap is linked to the one before. */
  Link getLink();

  /** The punctuation in the gap. */
  Mark getMark();

  /** The word before the gap. */
  Word getLeft();

  /** The word after the gap. */
  Word getRight();

  /** The bunsetsu that holds the left word. */
  Bunsetsu getBefore();

  /** The bunsetsu that holds the right word: inside a bunsetsu, the same one. */
  Bunsetsu getAfter();

  /** The morae from the start of the left word's bunsetsu to the gap. */
  int getMoraeBefore();

  /** The morae from the gap to the next attached word or the end of the bunsetsu. */
  int getMoraeAfter();

  /** The morae from the last comma, or the start of the sentence, to the gap. */
  int getMoraeSinceComma();

  /** The morae from the gap to the next comma, or the end of the sentence. */
  int getMoraeToComma();
}
