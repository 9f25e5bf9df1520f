package org.accentsandhi.internal.text;

import java.nio.charset.Charset;

/**
 * How unlikely a text is to be what someone wrote, roughly in bits. Bytes read in the wrong
 * encoding give rare kanji, stray signs and impossible half-width kana, which all cost much.
 */
final class Oddness {
  private static final int LETTER = 6;
  private static final int KANA = 7;
  private static final int SIGN = 9;
  private static final int COMMON = 12;
  private static final int RARE = 17;
  private static final int FOREIGN = 24;
  private static final int BROKEN = 40;
  private static final int CLASH = 4;

  /** The cost of each character of Shift_JIS, whose first level holds the common kanji. */
  private static final byte[] JIS = jisCosts();

  private Oddness() {}

  static int of(String text) {
    int sum = 0;
    char before = '\n';
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      sum += cost(before, c);
      before = c;
    }
    return sum;
  }

  /** Whether a character is a control that text has no use for, or stands for a bad byte. */
  static boolean isBroken(int c) {
    return c == 0xFFFD || (Character.isISOControl(c) && "\t\n\r\f\033".indexOf(c) < 0);
  }

  private static int cost(char before, char c) {
    if (isBroken(c) || Character.getType(c) == Character.PRIVATE_USE) {
      return BROKEN;
    }
    if (c < 0x80) {
      return ascii(before, c);
    }
    if (isHalfWidth(c)) {
      return halfWidth(before, c) + (isLatin(before) ? CLASH : 0);
    }
    if ((c >= 'ぁ' && c <= 'ん') || (c >= 'ァ' && c <= 'ヶ') || "ー、。".indexOf(c) >= 0) {
      return KANA;
    }
    if (c == '’' || (c >= 'À' && c <= 'ÿ' && Character.isLetter(c))) {
      return isLatin(before) ? KANA : RARE;
    }
    return (JIS[c] == 0 ? FOREIGN : JIS[c]) + (isLatin(before) ? CLASH : 0);
  }

  private static int ascii(char before, char c) {
    if (Character.isWhitespace(c) || c == ',') {
      return CLASH;
    }
    boolean clash =
        isHalfWidth(before)
            || (isLatin(before) && Character.isDigit(c))
            || (Character.isDigit(before) && isLatin(c))
            || (Character.isLowerCase(before) && Character.isUpperCase(c));
    return (Character.isLetterOrDigit(c) ? LETTER : SIGN) + (clash ? CLASH - 1 : 0);
  }

  private static int halfWidth(char before, char c) {
    String follows =
        switch (c) {
          case 'ﾞ' -> "ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ";
          case 'ﾟ' -> "ﾊﾋﾌﾍﾎ";
          case 'ｬ', 'ｭ', 'ｮ' -> "ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ";
          case 'ｧ', 'ｨ', 'ｩ', 'ｪ', 'ｫ' -> "ｲｳｸｼｽﾁﾂﾃﾄﾌﾞ";
          default -> "";
        };
    if (!follows.isEmpty()) {
      return follows.indexOf(before) >= 0 ? CLASH : FOREIGN;
    }
    if ("ﾝｯｰ｡､･".indexOf(c) >= 0 && before < 0x80) {
      return RARE;
    }
    return c < 'ｦ' ? SIGN : LETTER;
  }

  private static boolean isHalfWidth(char c) {
    return c >= '｡' && c <= 'ﾟ';
  }

  private static boolean isLatin(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static byte[] jisCosts() {
    byte[] costs = new byte[Character.MAX_VALUE + 1];
    Charset shiftJis = Encodings.shiftJis();
    for (int code = 0xFC4B; code >= 0x8140; code--) {
      String text = new String(new byte[] {(byte) (code >> 8), (byte) code}, shiftJis);
      if (text.length() == 1) {
        boolean common = code < 0x839F || (code >= 0x889F && code <= 0x9872);
        costs[text.charAt(0)] = (byte) (common ? COMMON : RARE);
      }
    }
    return costs;
  }
}
