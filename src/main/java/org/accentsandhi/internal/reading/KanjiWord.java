package org.accentsandhi.internal.reading;

import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.phonology.Kana;

/**
 * A written word with its reading, from which the kanji model learns.
 *
 * @param spelling the reading in katakana, spelled as usual: コウ and not コー
 */
record KanjiWord(String text, String spelling, Origin origin) {
  /** Whether the word is kanji with or without hiragana, and its reading is kana. */
  boolean isUsable() {
    return Kana.isKana(spelling)
        && text.codePoints().anyMatch(Kanji::is)
        && text.codePoints().allMatch(c -> Kanji.is(c) || Kana.isHiragana(c));
  }

  /** Names outnumber other words in the dictionary, but not in text. */
  int weight() {
    return origin == Origin.NAME ? 1 : 3;
  }
}
