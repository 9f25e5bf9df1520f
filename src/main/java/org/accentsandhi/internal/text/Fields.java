package org.accentsandhi.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One row of separated values. Commons CSV would not do: a cell must also be kept as it was
 * written, and between tabs a quote that quotes no whole cell is an ordinary character.
 *
 * @param written each cell as it stands, with its quotes and spaces
 * @param values each cell's content
 */
public record Fields(List<String> written, List<String> values) {
  /** What to say of a row that {@link #split} does not take. */
  public static final String BAD_QUOTES =
      "a quoted cell must end with \", and have each \" inside it doubled";

  private static final Pattern OPEN = Pattern.compile(" *\"");
  private static final Pattern QUOTED = Pattern.compile(" *\"((?:[^\"]++|\"\")*+)\" *");

  /** Splits a row into at most so many cells; empty if a quoted cell is not closed. */
  public static Optional<Fields> split(String row, char separator, int most) {
    List<String> written = new ArrayList<>();
    List<String> values = new ArrayList<>();
    Matcher quoted = QUOTED.matcher(row);
    for (int at = 0; at <= row.length(); ) {
      int end = written.size() == most - 1 ? -1 : row.indexOf(separator, at);
      end = end < 0 ? row.length() : end;
      if (quoted.region(at, row.length()).lookingAt()
          && (quoted.end() == row.length()
              || (row.charAt(quoted.end()) == separator && written.size() < most - 1))) {
        end = quoted.end();
        values.add(quoted.group(1).replace("\"\"", "\""));
      } else if (isCsv(separator) && OPEN.matcher(row).region(at, end).lookingAt()) {
        return Optional.empty();
      } else {
        values.add(row.substring(at, end));
      }
      written.add(row.substring(at, end));
      at = end + 1;
    }
    return Optional.of(new Fields(written, values));
  }

  /**
   * Splits a row, taking further lines while a quoted cell is open.
   *
   * @param more gives the next line, if there is one
   */
  public static Optional<Fields> read(
      String line, char separator, int most, Supplier<Optional<String>> more) {
    Optional<Fields> fields = split(line, separator, most);
    StringBuilder row = new StringBuilder(line);
    for (long quotes = quotes(line); fields.isEmpty() && quotes % 2 == 1; ) {
      Optional<String> next = more.get();
      if (next.isEmpty()) {
        break;
      }
      row.append('\n').append(next.get());
      quotes += quotes(next.get());
      fields = quotes % 2 == 0 ? split(row.toString(), separator, most) : fields;
    }
    return fields;
  }

  /** A value as a cell, quoted if it would otherwise be misread. */
  public static String quote(String value, char separator) {
    boolean needed =
        value.indexOf(separator) >= 0
            || value.contains("\n")
            || value.startsWith("#")
            || (isCsv(separator) ? value.contains("\"") : value.startsWith("\""));
    return needed ? '"' + value.replace("\"", "\"\"") + '"' : value;
  }

  /** The values without the spaces around them. */
  public List<String> trimmed() {
    return values.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
  }

  private static boolean isCsv(char separator) {
    return separator == ',' || separator == ';';
  }

  private static long quotes(String line) {
    return line.chars().filter(c -> c == '"').count();
  }
}
