package org.accentsandhi.internal.ranking;

import java.util.List;
import org.accentsandhi.internal.pipeline.WordFact;

/** Descriptions of a word that several kinds of feature use. None depends on a rule. */
final class Words {
  private Words() {}

  /** The dictionary's first accent; -1 if it lists none. */
  static int accent(WordFact word) {
    List<Integer> accents = word.getEntry().getAccents();
    return accents.isEmpty() ? -1 : accents.get(0);
  }

  /** The kind of the word's own accent (単独型種類). */
  static String accentKind(WordFact word) {
    int accent = accent(word);
    if (accent <= 1) {
      return accent < 0 ? "unlisted" : accent == 0 ? "flat" : "initial";
    }
    return accent >= word.getLastSyllable() ? "final" : "medial";
  }

  static String kind(WordFact word) {
    return word.getEntry().getKind();
  }

  /** The last syllables as L for light and H for heavy, the last one first. */
  static String weights(WordFact word, int syllables) {
    StringBuilder weights = new StringBuilder();
    for (int end = word.getMorae();
        end > 0 && weights.length() < syllables;
        end = word.syllableStart(end) - 1) {
      weights.append(word.syllableStart(end) == end ? 'L' : 'H');
    }
    return weights.toString();
  }

  static String ending(String text, int length) {
    return text.substring(Math.max(0, text.length() - length));
  }
}
