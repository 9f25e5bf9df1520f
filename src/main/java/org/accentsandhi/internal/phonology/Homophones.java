package org.accentsandhi.internal.phonology;

/** Unites the kana spellings of one pronunciation. */
public final class Homophones {
  private Homophones() {}

  /** A string that is the same for katakana that sound alike: トウキョウ and トーキョー, ヅ and ズ. */
  public static String key(String katakana) {
    StringBuilder key = new StringBuilder();
    char last = Sound.NO_VOWEL;
    for (Sound sound : Sound.split(katakana)) {
      char vowel = sound.vowel();
      boolean lengthens =
          sound.isBareVowel()
              && (vowel == last || (last == 'o' && vowel == 'u') || (last == 'e' && vowel == 'i'));
      if (lengthens || sound.text().equals("ー")) {
        key.append('ー');
      } else {
        boolean foreign = "ァィゥェォ".indexOf(sound.text().charAt(sound.text().length() - 1)) >= 0;
        key.append(sound.isSpecial() || foreign ? sound.text() : sound.consonant() + vowel);
        last = vowel;
      }
    }
    return key.toString();
  }
}
