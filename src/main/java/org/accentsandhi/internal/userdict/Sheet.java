package org.accentsandhi.internal.userdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lombok.Getter;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Fields;
import org.accentsandhi.internal.text.Forms;
import org.accentsandhi.internal.text.Records;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a TSV or CSV dictionary. */
final class Sheet {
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

  private final String text;
  private final Records records;

  /** The rows that hold entries. Their header has our names for the columns that we know. */
  @Getter private final List<Row> rows = new ArrayList<>();

  @Getter private List<String> header = UserEntry.COLUMNS;
  @Getter private boolean headed;

  Sheet(String file, String text) {
    this.text = text;
    this.records = Records.parse(file, text, cells -> isHeader(cells) || isEntry(cells));
    List<Records.Cells> all = records.rows();
    int titles = (int) all.stream().takeWhile(Records.Cells::isLone).count();
    for (Records.Cells cells : all.subList(titles < all.size() ? titles : 0, all.size())) {
      Row row = new Row(file, cells.line(), header, cells.cells());
      if (isHeader(row.cells())) {
        header = row.cells().stream().map(Sheet::columnName).toList();
        headed = true;
      } else if (!headed && OpenJtalkRows.fits(row)) {
        rows.add(row);
      } else if (!rows.isEmpty() || !OpenJtalkRows.isHeader(row)) {
        rows.add(new Row(file, row.line(), header, rejoinAccents(row.cells())));
      }
    }
  }

  /** The lines of this sheet, with these cells in the place of a row, or else at the end. */
  List<String> with(@Nullable Row old, List<String> cells) {
    char separator = records.separator();
    String line =
        cells.stream()
            .map(cell -> Fields.quote(cell, cell.contains("\"") ? ',' : separator))
            .collect(Collectors.joining(String.valueOf(separator)));
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (Records.Cells row : records.rows()) {
      if (old != null && row.line() == old.line()) {
        lines.subList(row.line() - 1, row.lastLine()).clear();
      }
    }
    lines.addAll(old == null ? lines.size() : old.line() - 1, line.lines().toList());
    return lines;
  }

  /** Unquoted in a CSV, the variants {@code 0,2} fall into two cells. */
  private List<String> rejoinAccents(List<String> cells) {
    List<String> joined = new ArrayList<>(cells);
    int at = header.indexOf("accent");
    while (records.separator() == ','
        && joined.size() > (headed ? header.size() : at + 1)
        && NUMBER.matcher(joined.get(at)).matches()
        && NUMBER.matcher(joined.get(at + 1)).matches()) {
      joined.set(at, joined.get(at) + "," + joined.remove(at + 1));
    }
    return joined;
  }

  private static boolean isHeader(List<String> cells) {
    // An entry has a number for its accent, so most rows need no closer look.
    return cells.stream().noneMatch(cell -> NUMBER.matcher(cell).matches())
        && cells.stream()
            .map(Sheet::columnName)
            .toList()
            .containsAll(UserEntry.COLUMNS.subList(0, ACCENT + 1));
  }

  private static boolean isEntry(List<String> cells) {
    return OpenJtalkRows.fits(new Row("", 0, List.of(), cells))
        || (cells.size() > ACCENT && Kana.isKana(Forms.normal(cells.get(1)).replace(":", "")));
  }

  private static String columnName(String cell) {
    String name = Records.name(cell);
    for (int i = 0; i < NAMES.size(); i++) {
      if (NAMES.get(i).contains(name)) {
        return UserEntry.COLUMNS.get(i);
      }
    }
    return "";
  }
}
