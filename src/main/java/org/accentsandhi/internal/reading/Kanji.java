package org.accentsandhi.internal.reading;

import org.accentsandhi.internal.phonology.Sound;

/** Tells kanji from other characters, and pronounces the reading of one. */
public final class Kanji {
  private Kanji() {}

  /** Whether this is a kanji. Iteration marks and 〇 are not. */
  public static boolean is(int c) {
    return c >= '㐀' && Character.isIdeographic(c);
  }

  /** The number of characters of a text that is all kanji, and 0 for any other text. */
  public static int length(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (!is(text.codePointAt(at))) {
        return 0;
      }
      count++;
    }
    return count;
  }

  /** Writes one kanji's reading as UniDic writes pronunciations: コウ as コー, ヅ as ズ. */
  static String pronounce(String spelling) {
    StringBuilder spoken = new StringBuilder();
    char vowel = Sound.NO_VOWEL;
    for (Sound sound : Sound.split(spelling.replace('ヅ', 'ズ').replace('ヂ', 'ジ'))) {
      boolean lengthens =
          sound.consonant().isEmpty()
              && !sound.isSpecial()
              && (sound.vowel() == vowel
                  || (vowel == 'o' && sound.vowel() == 'u')
                  || (vowel == 'e' && sound.vowel() == 'i'));
      spoken.append(lengthens ? "ー" : sound.text());
      vowel = lengthens ? Sound.NO_VOWEL : sound.vowel();
    }
    return spoken.toString();
  }
}
