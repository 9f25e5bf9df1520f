package org.accentsandhi.internal.lexicon;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.accentsandhi.internal.text.Row;

/** The old and variant kanji and the iteration marks of {@code letter-variants.tsv}. */
public final class LetterVariants {
  private static final String VOICING_MARK = Character.toString(0x3099);

  private final Map<Integer, Integer> standards = new HashMap<>();
  private final Map<Integer, Repeat> marks = new HashMap<>();
  private final BitSet listed = new BitSet();

  /** What an iteration mark (踊り字) does to the letter that it repeats. */
  private enum Repeat {
    PLAIN,
    VOICED
  }

  LetterVariants(Tables tables) {
    for (Row row : tables.rows("letter-variants.tsv", "variant", "standard")) {
      int variant = letter(row, "variant");
      listed.set(variant);
      if (row.get("repeats").isEmpty()) {
        standards.put(variant, letter(row, "standard"));
      } else {
        marks.put(variant, row.constant("repeats", Repeat.class));
      }
    }
  }

  /** Whether the text holds a letter of the table. */
  public boolean occurIn(String text) {
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (listed.get(text.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Writes each letter in its standard form. Two marks in a row repeat two letters (部分々々). */
  public int[] standardise(int[] written) {
    int[] letters = written.clone();
    int run = 0;
    for (int i = 0; i < letters.length; i++) {
      Repeat repeat = marks.get(written[i]);
      if (repeat == null) {
        letters[i] = standards.getOrDefault(written[i], written[i]);
        run = 0;
        continue;
      }
      if (run == 0) {
        boolean pair = i + 1 < letters.length && marks.containsKey(written[i + 1]);
        run = pair && i >= 2 && repeats(written[i], letters[i - 2]) ? 2 : 1;
      }
      if (i >= run && repeats(written[i], letters[i - run])) {
        letters[i] = repeated(letters[i - run], repeat);
      }
    }
    return letters;
  }

  private static boolean repeats(int mark, int letter) {
    return Character.UnicodeScript.of(mark) == Character.UnicodeScript.of(letter);
  }

  private static int repeated(int letter, Repeat repeat) {
    int plain =
        Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD).codePointAt(0);
    return repeat == Repeat.PLAIN
        ? plain
        : Normalizer.normalize(Character.toString(plain) + VOICING_MARK, Normalizer.Form.NFC)
            .codePointAt(0);
  }

  private static int letter(Row row, String column) {
    String cell = Normalizer.normalize(row.require(column), Normalizer.Form.NFKC);
    if (cell.codePointCount(0, cell.length()) != 1) {
      throw row.unexpected(column, "one character");
    }
    return cell.codePointAt(0);
  }
}
