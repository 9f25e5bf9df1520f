package org.accentsandhi.internal.userdict;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import lombok.Getter;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.Row;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The lines of a TSV or CSV dictionary, split into cells. */
final class Sheet {
  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');
  private static final Pattern NUMBER = Pattern.compile("[\\d:]+");
  private static final int ACCENT = UserEntry.COLUMNS.indexOf("accent");

  /** The names that a header may give each of our columns. */
  private static final List<Set<String>> NAMES =
      List.of(
          Set.of("word", "headword", "surface", "text", "writtenform", "単語", "表記"),
          Set.of("reading", "katakana", "kana", "pronunciation", "読み", "よみ"),
          Set.of("accent", "pitch", "accenttype", "アクセント"),
          Set.of("pos", "partofspeech", "tag", "品詞"),
          Set.of("class", "compoundclass"));

  private final String file;
  private final CSVFormat format;
  @Getter private final List<String> lines;

  /** The lines that hold entries. Their header has our names for the columns that we know. */
  @Getter private final List<Row> rows = new ArrayList<>();

  @Getter private List<String> header = UserEntry.COLUMNS;
  @Getter private boolean headed;

  Sheet(String file, String text) {
    this.file = file;
    this.lines = text.lines().toList();
    this.format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter(lines))
            .setIgnoreSurroundingSpaces(true)
            .get();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).startsWith("#")) {
        add(i + 1, cells(i + 1, lines.get(i)));
      }
    }
  }

  /** A line of this sheet with these cells. */
  String line(List<String> cells) {
    return format.format(cells.toArray());
  }

  private void add(int line, List<String> cells) {
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (rows.size() < 5 || headed) {
      List<String> names = cells.stream().map(Sheet::columnName).toList();
      if (names.containsAll(UserEntry.COLUMNS.subList(0, ACCENT + 1))) {
        // A lone cell above the header is a title.
        rows.removeIf(
            row -> !headed && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1);
        header = names;
        headed = true;
        return;
      }
    }
    Row row = new Row(file, line, header, cells);
    rows.add(
        !headed && OpenJtalkRows.fits(row)
            ? row
            : new Row(file, line, header, rejoinAccents(cells)));
  }

  /** Unquoted in a CSV, the variants {@code 0,2} fall into two cells. */
  private List<String> rejoinAccents(List<String> cells) {
    List<String> joined = new ArrayList<>(cells);
    int at = header.indexOf("accent");
    while (format.getDelimiterString().equals(",")
        && joined.size() > (headed ? header.size() : at + 1)
        && NUMBER.matcher(joined.get(at)).matches()
        && NUMBER.matcher(joined.get(at + 1)).matches()) {
      joined.set(at, joined.get(at) + "," + joined.remove(at + 1));
    }
    return joined;
  }

  private List<String> cells(int number, String line) {
    if (line.indexOf('"') < 0) {
      return Arrays.stream(line.split("\\" + format.getDelimiterString(), -1))
          .map(Sheet::trim)
          .toList();
    }
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().get(0).stream().map(Sheet::trim).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new SandhiException(
          file
              + ":"
              + number
              + ": a quoted cell must end on its line, with each \" inside it doubled",
          e);
    }
  }

  private static String trim(String cell) {
    return cell.replace('\u00A0', ' ').strip();
  }

  private static String columnName(String cell) {
    String name = cell.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "").replace("-", "");
    for (int i = 0; i < NAMES.size(); i++) {
      if (NAMES.get(i).contains(name)) {
        return UserEntry.COLUMNS.get(i);
      }
    }
    return "";
  }

  /** The first delimiter that makes three cells of a line. Accents have commas, so those yield. */
  private static char delimiter(List<String> lines) {
    for (String line : lines) {
      for (char delimiter : DELIMITERS) {
        if (!line.startsWith("#") && line.indexOf(delimiter) != line.lastIndexOf(delimiter)) {
          return delimiter;
        }
      }
    }
    return lines.stream().anyMatch(line -> !line.startsWith("#") && line.contains(","))
        ? ','
        : '\t';
  }
}
