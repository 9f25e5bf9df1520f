package org.accentsandhi.internal.phonology;

/** Converts between the two kana scripts and tells characters apart. */
public final class Kana {
  private static final int SCRIPT_DISTANCE = 'ア' - 'あ';

  private Kana() {}

  public static boolean isHiragana(int c) {
    return c >= 'ぁ' && c <= 'ゖ';
  }

  /** Whether this is a katakana letter or ー. */
  public static boolean isKatakana(int c) {
    return (c >= 'ァ' && c <= 'ヶ') || c == 'ー';
  }

  /** Whether the text is not empty and all kana of either script. */
  public static boolean isKana(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isKatakana(text.charAt(i)) && !isHiragana(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public static String toKatakana(String text) {
    return shift(text, 'ぁ', 'ゖ', SCRIPT_DISTANCE);
  }

  public static String toHiragana(String text) {
    return shift(text, 'ァ', 'ヶ', -SCRIPT_DISTANCE);
  }

  private static String shift(String text, char first, char last, int distance) {
    char[] shifted = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= first && c <= last) {
        if (shifted == null) {
          shifted = text.toCharArray();
        }
        shifted[i] = (char) (c + distance);
      }
    }
    return shifted == null ? text : new String(shifted);
  }
}
