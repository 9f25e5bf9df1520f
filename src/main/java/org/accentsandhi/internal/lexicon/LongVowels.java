package org.accentsandhi.internal.lexicon;

import java.util.List;
import java.util.regex.Pattern;
import org.accentsandhi.facts.Origin;

/** Spells out ー in the reading of a kanji word whose table gives only its pronunciation. */
public final class LongVowels {
  private static final Pattern KANJI_WORD =
      Pattern.compile("\\p{IsHiragana}*+\\p{IsHan}[\\p{IsHan}\\p{IsHiragana}]*");

  private record Spelling(String written, String after, String kana) {}

  private final List<Spelling> spellings;

  LongVowels(Tables tables) {
    spellings =
        tables.rows("long-vowels.tsv", "written", "after", "kana").stream()
            .map(
                row ->
                    new Spelling(row.get("written"), row.katakana("after"), row.katakana("kana")))
            .toList();
  }

  /** The word's reading as furigana give it. */
  public String spell(Entry word) {
    String given = word.getSpelling();
    if (given.indexOf('ー') < 0
        || word.getOrigin() == Origin.LOAN
        || !KANJI_WORD.matcher(word.getText()).matches()) {
      return given;
    }
    StringBuilder spelled = new StringBuilder(given.substring(0, 1));
    for (int i = 1; i < given.length(); i++) {
      spelled.append(
          given.charAt(i) == 'ー' ? kana(word.getText(), given.charAt(i - 1)) : given.charAt(i));
    }
    return spelled.toString();
  }

  private String kana(String text, char before) {
    return spellings.stream()
        .filter(row -> text.contains(row.written()) && row.after().indexOf(before) >= 0)
        .map(Spelling::kana)
        .findFirst()
        .orElse("ー");
  }
}
