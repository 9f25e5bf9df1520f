package org.accentsandhi.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.SandhiException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Parses a table whose first row names its columns. Lines that begin with # are comments. */
public final class Table {
  private static final CSVFormat TSV =
      CSVFormat.TDF
          .builder()
          .setIgnoreEmptyLines(false)
          .setIgnoreSurroundingSpaces(false)
          .setQuote(null)
          .get();

  private Table() {}

  /**
   * Returns the rows below the header.
   *
   * @param file the name to show in errors
   * @param required the columns that the header must name
   */
  public static List<Row> parse(String file, String text, List<String> required) {
    List<Row> rows = new ArrayList<>();
    List<String> header = null;
    try (CSVParser parser = CSVParser.parse(text, TSV)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(String::strip).toList();
        int line = (int) record.getRecordNumber();
        if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#")) {
          continue;
        }
        if (header != null) {
          rows.add(new Row(file, line, header, cells));
        } else if (cells.containsAll(required)) {
          header = cells;
        } else {
          throw new SandhiException(
              file
                  + ":"
                  + line
                  + ": the header must name the columns "
                  + String.join(", ", required)
                  + ", but has "
                  + String.join(", ", cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new SandhiException(file + ": " + e.getMessage(), e);
    }
    return rows;
  }
}
