package org.accentsandhi.internal.decode;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;

/** The kana that are not said as they are written, by {@code irregular-kana.tsv}. */
final class IrregularKana {
  private enum Use {
    /** Said so only as the last letter of some words. */
    FINAL,
    /** Said so everywhere, so that whoever types it means a word that is written with it. */
    ALWAYS
  }

  private record Letter(String written, String said, Use use) {}

  private final List<Letter> letters;

  IrregularKana(Tables tables) {
    letters =
        tables.rows("irregular-kana.tsv", "written", "said", "use").stream()
            .map(
                row ->
                    new Letter(
                        mora(row, "written"), mora(row, "said"), row.constant("use", Use.class)))
            .toList();
  }

  /** The words that typed katakana may stand for, given a way to find words by their sound. */
  Stream<Entry> words(String kana, Function<String, Stream<Entry>> bySound) {
    Stream<Entry> words = bySound.apply(kana);
    for (Letter letter : letters) {
      if (letter.use == Use.FINAL && kana.endsWith(letter.written)) {
        String said = kana.substring(0, kana.length() - letter.written.length()) + letter.said;
        String ending = Kana.toHiragana(letter.written);
        words =
            Stream.concat(
                words, bySound.apply(said).filter(word -> word.getText().endsWith(ending)));
      }
    }
    for (Letter letter : letters) {
      if (letter.use == Use.ALWAYS && kana.contains(letter.written)) {
        words = words.filter(word -> Kana.toKatakana(word.getText()).contains(letter.written));
      }
    }
    return words;
  }

  /** What the written and the spoken spelling of some katakana share. */
  List<String> outline(String kana) {
    String said = kana;
    for (Letter letter : letters) {
      said = said.replace(letter.written, letter.said);
    }
    return Prosody.parse(said).morae();
  }

  private static String mora(Row row, String column) {
    if (Sound.split(row.katakana(column)).size() != 1) {
      throw row.unexpected(column, "one mora");
    }
    return row.katakana(column);
  }
}
