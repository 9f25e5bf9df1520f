package org.accentsandhi.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;

/** One row of a table, which knows its place and so can report a bad cell. */
public record Row(String file, int line, List<String> header, List<String> cells) {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** The cell of a column in NFKC, empty if the row or the table has none. */
  public String get(String column) {
    int index = header.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : Forms.normal(cells.get(index));
  }

  public String require(String column) {
    String cell = get(column);
    if (cell.isEmpty()) {
      throw error("the column " + column + " is empty");
    }
    return cell;
  }

  /** A cell of kana in either script, as katakana. */
  public String katakana(String column) {
    String cell = require(column);
    if (!Kana.isKana(cell)) {
      throw unexpected(column, "kana, as ニホンゴ");
    }
    return Kana.toKatakana(cell);
  }

  /** A cell that names a constant, in any case and with - for _. */
  public <E extends Enum<E>> E constant(String column, Class<E> type) {
    String name = require(column).toUpperCase(Locale.ROOT).replace('-', '_');
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    throw unexpected(
        column, "one of " + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT));
  }

  /** An error that shows what the cell holds and what would be right. */
  public SandhiException unexpected(String column, String expected) {
    return error(
        "the column "
            + column
            + " has \""
            + CONTROL
                .matcher(get(column))
                .replaceAll(c -> "<U+%04X>".formatted((int) c.group().charAt(0)))
            + "\", but takes "
            + expected);
  }

  public SandhiException error(String problem) {
    return new SandhiException(file + ":" + line + ": " + problem);
  }
}
