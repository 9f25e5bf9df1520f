package org.accentsandhi.internal.conjugation;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;

/**
 * What replaces a word's ending, as a cell gives it: {@code こう/こー}, or {@code -} for nothing.
 *
 * @param fused after a {@code +}: how the first attached word is written, as the ける of 書ける
 */
record Stem(String kana, String reading, String fused) {
  private static final Pattern SYNTAX =
      Pattern.compile("-|(?=.)([ぁ-ゖ]*)(?:/([ぁ-ゖー]+))?(?:\\+([ぁ-ゖ]+))?");

  static Stem parse(Row row, String column) {
    Matcher parts = SYNTAX.matcher(row.get(column));
    if (!parts.matches()) {
      throw row.unexpected(column, "hiragana, as か, こう/こー or +ける, or - for the bare stem");
    }
    String kana = Objects.requireNonNullElse(parts.group(1), "");
    return new Stem(
        kana,
        Kana.toKatakana(Objects.requireNonNullElse(parts.group(2), kana)),
        Objects.requireNonNullElse(parts.group(3), ""));
  }

  /** The written form. A kanji that covers part of the ending, as 来 does of くる, stays. */
  String write(String text, String ending) {
    int covered = 0;
    while (!Kana.toHiragana(text).endsWith(ending.substring(covered))) {
      covered++;
    }
    return cut(text, ending.length() - covered) + kana.substring(Math.min(covered, kana.length()));
  }

  String read(String base, String ending) {
    return cut(base, ending.length()) + reading;
  }

  String spell(String base, String ending) {
    return cut(base, ending.length()) + Kana.toKatakana(kana);
  }

  private static String cut(String text, int letters) {
    return text.substring(0, Math.max(0, text.length() - letters));
  }
}
