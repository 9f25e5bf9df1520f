package org.accentsandhi.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.accentsandhi.SandhiException;

/**
 * The one reader of tables: the rows of a text, whichever separator it has. Empty rows, and lines
 * that begin with {@code #}, are left out.
 */
public record Records(char separator, List<Records.Cells> rows) {
  private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
  private static final int LINES_TRIED = 50;

  /** The lines that a row runs from and to, and its cells: trimmed, and as they are. */
  public record Cells(int line, int lastLine, List<String> cells, List<String> values) {
    /** Whether at most one cell is filled, as in a title. */
    public boolean isLone() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count() <= 1;
    }
  }

  /**
   * Reads a table.
   *
   * @param telling knows a header or a sound row; the first such line shows the separator
   */
  public static Records parse(String file, String text, Predicate<List<String>> telling) {
    List<String> lines = text.lines().toList();
    char separator = separator(lines, telling);
    List<Cells> rows = new ArrayList<>();
    for (ListIterator<String> rest = lines.listIterator(); rest.hasNext(); ) {
      String line = rest.next();
      int number = rest.nextIndex();
      if (line.startsWith("#")) {
        continue;
      }
      Fields fields =
          Fields.read(
                  line,
                  separator,
                  Integer.MAX_VALUE,
                  () -> rest.hasNext() ? Optional.of(rest.next()) : Optional.empty())
              .orElseThrow(
                  () -> new SandhiException(file + ":" + number + ": " + Fields.BAD_QUOTES));
      List<String> cells = fields.trimmed();
      if (!cells.stream().allMatch(String::isEmpty)) {
        rows.add(new Cells(number, rest.nextIndex(), cells, fields.values()));
      }
    }
    return new Records(separator, rows);
  }

  /** A column's name as it is compared: in lower case, without spaces, - and _. */
  public static String name(String cell) {
    return Forms.normal(cell).toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
  }

  /** Where no line tells, errors read best with the first separator that the text has at all. */
  private static char separator(List<String> lines, Predicate<List<String>> telling) {
    List<String> first =
        lines.stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(LINES_TRIED)
            .toList();
    for (Predicate<List<String>> test :
        List.<Predicate<List<String>>>of(telling, cells -> cells.size() > 1)) {
      for (String line : first) {
        for (char separator : SEPARATORS) {
          if (Fields.split(line, separator, Integer.MAX_VALUE)
              .map(Fields::trimmed)
              .filter(test)
              .isPresent()) {
            return separator;
          }
        }
      }
    }
    return '\t';
  }
}
