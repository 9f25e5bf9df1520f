package org.accentsandhi.internal.unknown;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;

/** Reads the kinds of cell that this package's tables share. */
final class Cells {
  private Cells() {}

  static int accent(Row row, String reading) {
    int morae = Sound.split(reading).size();
    String cell = row.require("accent");
    if (!cell.matches("\\d{1,2}") || Integer.parseInt(cell) > morae) {
      throw row.unexpected("accent", "0 to " + morae + ", the morae of " + reading);
    }
    return Integer.parseInt(cell);
  }

  /** Compiles an expression that was made from a column. */
  static Pattern pattern(Row row, String column, String expression) {
    try {
      return Pattern.compile(expression);
    } catch (PatternSyntaxException e) {
      throw row.unexpected(column, "a regular expression (" + e.getDescription() + ")");
    }
  }
}
