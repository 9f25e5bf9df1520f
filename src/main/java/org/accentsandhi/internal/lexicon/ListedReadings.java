package org.accentsandhi.internal.lexicon;

import org.accentsandhi.facts.Form;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** The table of readings that depend on the neighbouring words. */
public final class ListedReadings {
  private final WordIndex<Listed> rows = new WordIndex<>();

  private record Listed(WordPattern before, WordPattern after, String reading) {}

  ListedReadings(Tables tables) {
    for (Row row : tables.rows("readings.tsv", "word", "reading")) {
      rows.add(
          row,
          "word",
          new Listed(
              WordPattern.parse(row, "before"),
              WordPattern.parse(row, "after"),
              row.katakana("reading")));
    }
  }

  /** The reading of the first row that fits, or null. */
  public @Nullable String find(Entry before, Entry word, Entry after) {
    // Kana show their own reading, and each form of a verb has another, so a row reaches those only
    // by naming them as written.
    boolean asWritten = Kana.isKana(word.getText()) || word.getForm() != Form.NONE;
    for (Listed row : asWritten ? rows.findAsWritten(word) : rows.find(word)) {
      if (row.before.matches(before) && row.after.matches(after)) {
        return row.reading;
      }
    }
    return null;
  }
}
