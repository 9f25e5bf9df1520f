package org.accentsandhi.facts;

/**
 * A bunsetsu (文節): a content word or compound with its attached words. Past a comma or an end of
 * the sentence, the neighbour is a bunsetsu of no morae.
 */
public interface Bunsetsu {
  /** The first word. */
  Word getFirst();

  /** The last word before the attached words. */
  Word getHead();

  /** The last word. */
  Word getLast();

  /** The length in morae. */
  int getMorae();

  /** The nucleus that the strongest rules give it when it is said as one phrase. */
  int getNucleus();

  /** Whether that nucleus is 0. */
  boolean isFlat();

  /** The bunsetsu before. */
  Bunsetsu getPrevious();

  /** The bunsetsu after. */
  Bunsetsu getNext();
}
