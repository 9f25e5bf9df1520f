package org.accentsandhi.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Rows of text in aligned columns. */
final class Grid {
  /** A longer cell pushes its own row out, and not the whole column. */
  private static final int WIDEST = 48;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes {@code <} or {@code >} for each column; the last stands for any further ones. */
  Grid(String alignment) {
    this.alignment = alignment;
  }

  void row(Object... cells) {
    row(List.of(cells));
  }

  void row(List<?> cells) {
    rows.add(cells.stream().map(String::valueOf).toList());
  }

  /** The rows, with the first as a heading. */
  String render(Style style) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST, Columns.width(row.get(i))));
      }
    }
    StringJoiner lines = new StringJoiner("\n");
    for (int n = 0; n < rows.size(); n++) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < rows.get(n).size(); i++) {
        String cell = rows.get(n).get(i);
        String filler = Columns.filler(cell, widths[i]);
        line.add(
            alignment.charAt(Math.min(i, alignment.length() - 1)) == '>'
                ? filler + cell
                : cell + filler);
      }
      String text = line.toString().stripTrailing();
      lines.add(n == 0 ? style.strong(text) : text);
    }
    return lines.toString();
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
