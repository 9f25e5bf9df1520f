package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.text.Row;

/**
 * Reads English spelling from the left, by the first fitting row of {@code letter-to-sound.tsv}.
 */
final class LetterToSound {
  private final Romaji romaji;
  private final List<Rewrite> rewrites = new ArrayList<>();

  private record Rewrite(Pattern before, Pattern letters, String sound) {}

  LetterToSound(Tables tables, Romaji romaji) {
    this.romaji = romaji;
    for (Row row : tables.rows("letter-to-sound.tsv", "before", "letters", "after", "sound")) {
      String after = Cells.pattern(row, "after", expand(row.get("after"))).pattern();
      String letters = "(?:" + expand(row.require("letters")) + ")(?=" + after + ")";
      rewrites.add(
          new Rewrite(
              Cells.pattern(row, "before", "(?:" + expand(row.get("before")) + ")$"),
              Cells.pattern(row, "letters", letters),
              row.get("sound")));
    }
  }

  /** The katakana for a word in lower case. */
  String read(String word) {
    StringBuilder sounds = new StringBuilder();
    String letters = word.replace("'", "");
    int at = 0;
    while (at < letters.length()) {
      at = rewrite(letters, at, sounds);
    }
    return romaji.katakana(sounds.toString());
  }

  /** Appends the sound of the letters at a position, and returns the position after them. */
  private int rewrite(String word, int at, StringBuilder sounds) {
    for (Rewrite rewrite : rewrites) {
      Matcher letters = rewrite.letters.matcher(word).region(at, word.length());
      if (letters.lookingAt()
          && letters.end() > at
          && rewrite.before.matcher(word).region(0, at).find()) {
        sounds.append(rewrite.sound.replace("=", word.substring(at, at + 1)));
        return letters.end();
      }
    }
    sounds.append(word.charAt(at));
    return at + 1;
  }

  private static String expand(String expression) {
    return expression.replace("V", "[aeiouy]").replace("C", "[^aeiouy]");
  }
}
