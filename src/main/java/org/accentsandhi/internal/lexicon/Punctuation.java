package org.accentsandhi.internal.lexicon;

import java.util.HashMap;
import java.util.Map;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.text.Row;

/** Tells punctuation from words, and what kind of mark it is. */
public final class Punctuation {
  private final Map<Integer, Mark> marks = new HashMap<>();

  Punctuation(Tables tables) {
    for (Row row : tables.rows("punctuation.tsv", "mark", "characters")) {
      Mark mark = row.constant("mark", Mark.class);
      row.require("characters").codePoints().filter(c -> c != ' ').forEach(c -> marks.put(c, mark));
    }
  }

  /** The strongest mark in a text made of marks and white space only; for any other, NONE. */
  public Mark of(String text) {
    Mark strongest = Mark.NONE;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      Mark mark =
          c == '\n' || c == '\r'
              ? Mark.STOP
              : Character.isWhitespace(c) ? Mark.SPACE : marks.get(c);
      if (mark == null) {
        return Mark.NONE;
      }
      strongest = stronger(strongest, mark);
    }
    return strongest;
  }

  public static Mark stronger(Mark one, Mark other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
