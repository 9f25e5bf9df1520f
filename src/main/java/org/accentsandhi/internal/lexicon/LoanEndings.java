package org.accentsandhi.internal.lexicon;

import java.util.HashMap;
import java.util.Map;
import org.accentsandhi.internal.text.Row;

/** The endings that fix the accent of a loanword, from {@code loan-endings.tsv}. */
final class LoanEndings {
  private static final int FLAT = 0;

  /** For each ending, the nucleus counted from the word's end. */
  private final Map<String, Integer> fromEnd = new HashMap<>();

  LoanEndings(Tables tables) {
    for (Row row : tables.rows("loan-endings.tsv", "endings", "nucleus")) {
      if (!row.require("nucleus").matches("\\d")) {
        throw row.unexpected("nucleus", "0 for flat, or a mora from the end, 1 to 9");
      }
      for (String ending : row.require("endings").split(" +", -1)) {
        fromEnd.put(ending, Integer.parseInt(row.get("nucleus")));
      }
    }
  }

  /** Notes what the longest ending says of a word that has no accent. */
  Entry apply(Entry word) {
    for (int at = 1; word.getAccents().isEmpty() && at < word.getReading().length(); at++) {
      Integer place = fromEnd.get(word.getReading().substring(at));
      if (place != null) {
        int nucleus = place == FLAT ? FLAT : Math.max(1, word.getMorae() + 1 - place);
        return word.toBuilder().endingNucleus(nucleus).build();
      }
    }
    return word;
  }
}
