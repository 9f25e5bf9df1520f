package org.accentsandhi.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Parses a table whose header names its columns. A title may stand above the header. */
public final class Table {
  private Table() {}

  /**
   * Returns the rows below the header.
   *
   * @param file the name to show in errors
   * @param required the columns that the header must name
   */
  public static List<Row> parse(String file, String text, List<String> required) {
    Predicate<List<String>> isHeader = cells -> names(cells).containsAll(required);
    Records records = Records.parse(file, text, isHeader);
    List<Records.Cells> all =
        records.rows().stream().filter(row -> !row.cells().get(0).startsWith("#")).toList();
    boolean headed = all.stream().anyMatch(row -> isHeader.test(row.cells()));
    List<Row> rows = new ArrayList<>();
    List<String> header = List.of();
    for (Records.Cells cells : all) {
      Row row = new Row(file, cells.line(), header, cells.cells());
      if (header.isEmpty() && isHeader.test(row.cells())) {
        header = names(row.cells());
      } else if (header.isEmpty()) {
        if (!headed || !cells.isLone()) {
          throw row.error(
              "the header must name the columns "
                  + String.join(", ", required)
                  + ", but has "
                  + String.join(", ", row.cells()));
        }
      } else if (records.separator() != '\t'
          && row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw row.error(
            "the row has more cells than the header; quote a cell that holds \""
                + records.separator()
                + "\"");
      } else {
        rows.add(row);
      }
    }
    return withWholeNumbers(rows, header.indexOf("accent"));
  }

  /** Tools such as pandas write 2 as 2.0 in a column that has empty cells. */
  private static List<Row> withWholeNumbers(List<Row> rows, int column) {
    List<Row> mended = new ArrayList<>(rows.size());
    for (Row row : rows) {
      if (column >= 0 && column < row.cells().size() && row.cells().get(column).endsWith(".0")) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(column, cells.get(column).replaceFirst("^(\\d+)\\.0$", "$1"));
        mended.add(new Row(row.file(), row.line(), row.header(), cells));
      } else {
        mended.add(row);
      }
    }
    return mended;
  }

  private static List<String> names(List<String> cells) {
    return cells.stream().map(cell -> Forms.normal(cell).toLowerCase(Locale.ROOT)).toList();
  }
}
