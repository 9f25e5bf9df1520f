package org.accentsandhi.internal.ranking;

import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.pipeline.BunsetsuFact;
import org.accentsandhi.internal.pipeline.WordFact;

/**
 * The group of words on one side of a gap.
 *
 * @param head its last word that is no particle or auxiliary
 * @param accented whether it has a nucleus
 */
record Side(WordFact first, WordFact head, WordFact last, int morae, boolean accented) {
  /** A bunsetsu as the rules made and accented it. */
  static Side of(BunsetsuFact bunsetsu) {
    return new Side(
        bunsetsu.getFirst(),
        bunsetsu.getHead(),
        bunsetsu.getLast(),
        bunsetsu.getMorae(),
        !bunsetsu.isFlat());
  }

  /** The content word at or before this one with its particles, from the dictionary alone. */
  static Side around(WordFact word) {
    WordFact head = word;
    while (isFunctional(head) && head.getPrevious().getMorae() > 0) {
      head = head.getPrevious();
    }
    WordFact last = head;
    int morae = head.getMorae();
    while (isFunctional(last.getNext())) {
      last = last.getNext();
      morae += last.getMorae();
    }
    return new Side(head, head, last, morae, Words.accent(head) != 0);
  }

  private static boolean isFunctional(WordFact word) {
    return word.getPartOfSpeech() == PartOfSpeech.PARTICLE
        || word.getPartOfSpeech() == PartOfSpeech.AUXILIARY;
  }

  String text() {
    if (first == last) {
      return first.getText();
    }
    StringBuilder text = new StringBuilder(first.getText());
    for (WordFact word = first; word != last && word != WordFact.NONE; word = word.getNext()) {
      text.append(word.getNext().getText());
    }
    return text.toString();
  }
}
