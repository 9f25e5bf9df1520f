package org.accentsandhi.internal.format;

import java.util.regex.Pattern;

/** Measures text in a terminal's columns, where East Asian characters take two. */
final class Columns {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  /** The first and last code point of each block that Unicode's annex 11 calls wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60,
    0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private Columns() {}

  static int width(String text) {
    return text.codePoints().map(Columns::widthOf).sum();
  }

  /** The spaces that fill the text out to a width. */
  static String filler(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text)));
  }

  /** The text on one line, with nothing that a terminal would take as a command. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
  }

  private static int widthOf(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
