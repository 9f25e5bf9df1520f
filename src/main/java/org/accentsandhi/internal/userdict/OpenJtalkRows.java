package org.accentsandhi.internal.userdict;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.internal.text.Row;

/**
 * Open JTalk's dictionary rows: MeCab's IPAdic columns, then accent/morae and the compound code.
 */
final class OpenJtalkRows {
  private static final int PART_OF_SPEECH = 4;
  private static final int CONJUGATION = 8;
  private static final int BASE = 10;
  private static final int SPELLING = 11;
  private static final int PRONUNCIATION = 12;
  private static final int ACCENT = 13;
  private static final int COMPOUND_CODE = 14;
  private static final Pattern ID = Pattern.compile("-?\\d*|\\*");
  private static final Pattern MORAE = Pattern.compile("/[\\d*]+");
  private static final Pattern CLASS = Pattern.compile("C[1-5]");

  private OpenJtalkRows() {}

  /** Whether the row has a context id where ours has the reading, and MeCab's many columns. */
  static boolean fits(Row row) {
    List<String> cells = row.cells();
    return cells.size() > CONJUGATION
        && ID.matcher(cells.get(1)).matches()
        && !cells.get(CONJUGATION).isEmpty();
  }

  /** Whether the row has MeCab's many columns, but not one figure. */
  static boolean isHeader(Row row) {
    return row.cells().size() > ACCENT
        && !row.cells().get(ACCENT).isEmpty()
        && row.cells().stream().noneMatch(cell -> cell.matches("[-\\d*/:]+"));
  }

  static UserEntry parse(Row row) {
    List<String> cells = row.cells();
    if (cells.size() <= ACCENT) {
      throw row.error(
          "an Open JTalk row has 15 columns, with accent/morae in the 14th, but this has "
              + cells.size());
    }
    // ’ marks a devoiced vowel, which the rules work out.
    String reading =
        cells.get(cells.get(PRONUNCIATION).equals("*") ? SPELLING : PRONUNCIATION).replace("’", "");
    String accent = MORAE.matcher(cells.get(ACCENT)).replaceAll("").replace('*', '0');
    String base = cells.get(BASE);
    String word =
        reading.contains(":") && base.replace(":", "").equals(cells.get(0)) ? base : cells.get(0);
    List<String> levels =
        cells.get(CONJUGATION).equals("*")
            ? cells.subList(PART_OF_SPEECH, CONJUGATION)
            : List.of(cells.get(PART_OF_SPEECH), cells.get(CONJUGATION).replace('・', '-'));
    String code = cells.size() > COMPOUND_CODE ? cells.get(COMPOUND_CODE) : "";
    return UserEntry.of(
        row.file(), row.line(), List.of(word, reading, accent, tag(levels), compoundClass(code)));
  }

  static String tag(List<String> levels) {
    return levels.stream()
        .filter(level -> !level.isEmpty() && !level.equals("*"))
        .collect(Collectors.joining("-"));
  }

  /** The codes of prefixes and attached words have no counterpart in an entry. */
  static String compoundClass(String code) {
    return CLASS.matcher(code).matches() ? code : "";
  }
}
