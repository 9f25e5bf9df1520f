package org.accentsandhi.internal.lexicon;

import java.util.List;
import java.util.regex.Pattern;
import org.accentsandhi.facts.Origin;

/**
 * Spells out ー in the reading of a kanji word whose table gives only its pronunciation, and
 * corrects the spellings that UniDic gives by their sound.
 */
public final class LongVowels {
  private static final Pattern KANJI_WORD =
      Pattern.compile("\\p{IsHiragana}*+\\p{IsHan}[\\p{IsHan}\\p{IsHiragana}]*");

  private record Spelling(String written, String after, String kana) {}

  private record Correction(String written, String said, String spelled) {}

  private final List<Spelling> spellings;
  private final List<Correction> corrections;

  LongVowels(Tables tables) {
    spellings =
        tables.rows("long-vowels.tsv", "written", "after", "kana").stream()
            .map(
                row ->
                    new Spelling(row.get("written"), row.katakana("after"), row.katakana("kana")))
            .toList();
    corrections =
        tables.rows("furigana.tsv", "written", "said", "spelled").stream()
            .map(
                row ->
                    new Correction(
                        row.require("written"), row.katakana("said"), row.katakana("spelled")))
            .toList();
  }

  /** The word's reading as furigana give it. */
  public String spell(Entry word) {
    String spelled = spellOut(word);
    for (Correction row : corrections) {
      int at = word.getText().contains(row.written) ? spelled.lastIndexOf(row.said) : -1;
      if (at >= 0) {
        return spelled.substring(0, at) + row.spelled + spelled.substring(at + row.said.length());
      }
    }
    return spelled;
  }

  private String spellOut(Entry word) {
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
