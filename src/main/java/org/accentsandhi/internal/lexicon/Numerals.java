package org.accentsandhi.internal.lexicon;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.accentsandhi.facts.CounterAccent;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.Wording;

/** The words that numbers are made of, and the rows of the accent table that they head. */
public final class Numerals {
  private static final String TAG = "名詞-数詞";
  private static final Pattern CELL = Pattern.compile("[0-3]\\*?");

  private final Map<Character, Entry> byCharacter = new HashMap<>();
  private final Map<Numeral, Entry> names = new EnumMap<>(Numeral.class);
  private final Map<String, Map<Numeral, CounterAccent>> classes = new LinkedHashMap<>();

  Numerals(Tables tables, Lexicon lexicon) {
    List<Row> rows = tables.rows("numerals.tsv", "word", "numeral", "reading", "accent");
    Map<Numeral, String> columns = new EnumMap<>(Numeral.class);
    rows.forEach(
        row -> columns.putIfAbsent(row.constant("numeral", Numeral.class), spellings(row).get(0)));
    for (Row row : tables.rows("counter-accents.tsv", "class")) {
      Map<Numeral, CounterAccent> cells = new EnumMap<>(Numeral.class);
      columns.forEach((numeral, column) -> cells.put(numeral, cell(row, column)));
      classes.put(row.require("class"), cells);
    }
    for (Row row : rows) {
      Numeral numeral = row.constant("numeral", Numeral.class);
      Entry entry =
          build(
              lexicon,
              row,
              lexicon
                  .newWord(spellings(row).get(0), row.katakana("reading"), TAG)
                  .numeral(numeral)
                  .accents(List.of(nucleus(row, "accent")))
                  .counter(numeral.isPower() ? new Counter(cells(row), Map.of()) : Counter.NONE));
      names.putIfAbsent(numeral, entry);
      for (String spelling : spellings(row)) {
        if (spelling.length() != 1) {
          throw row.unexpected("word", "single characters, with spaces between");
        }
        byCharacter.put(spelling.charAt(0), entry);
      }
    }
    for (Numeral numeral : Numeral.values()) {
      if (numeral != Numeral.NONE && !names.containsKey(numeral)) {
        throw new SandhiException("numerals.tsv has no row for " + numeral);
      }
    }
  }

  /** The numeral that a digit or kanji writes, or {@link Lexicon#NO_WORD}. */
  public Entry written(char character) {
    return byCharacter.getOrDefault(Wording.unmarked(character), Lexicon.NO_WORD);
  }

  /** A digit as one of a row said singly, with the classes by which rules pair them. */
  public static Entry single(Entry digit, boolean startsPair) {
    if (!digit.getNumeral().isDigit()) {
      return digit;
    }
    Set<String> classes = new HashSet<>(digit.getClasses());
    classes.add("single-digit");
    if (startsPair) {
      classes.add("pair-start");
    }
    return digit.toBuilder().classes(Set.copyOf(classes)).build();
  }

  /** The usual word for a numeral. */
  public Entry name(Numeral numeral) {
    return names.getOrDefault(numeral, Lexicon.NO_WORD);
  }

  /** The row of the accent table that a word's {@code class} names. */
  Map<Numeral, CounterAccent> cells(Row row) {
    Map<Numeral, CounterAccent> cells = classes.get(row.get("class"));
    if (cells == null && !row.get("class").isEmpty()) {
      throw row.unexpected("class", "one of " + String.join(", ", classes.keySet()));
    }
    return cells == null ? Map.of() : cells;
  }

  /** Completes an entry, and adds the row's {@code traits} to its word classes. */
  static Entry build(Lexicon lexicon, Row row, Entry.EntryBuilder word, String... more) {
    Entry own = word.build();
    Set<String> classes = new HashSet<>(lexicon.complete(own).getClasses());
    classes.addAll(items(row.get("traits")));
    classes.addAll(List.of(more));
    return word.ofNumber(true).classes(Set.copyOf(classes)).build();
  }

  static List<String> spellings(Row row) {
    return items(row.require("word"));
  }

  static List<String> items(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" +", -1));
  }

  static int nucleus(Row row, String column) {
    int morae = Sound.split(row.katakana("reading")).size();
    String cell = row.require(column);
    if (!cell.matches("\\d{1,2}") || Integer.parseInt(cell) > morae) {
      throw row.unexpected(column, "0 to " + morae + ", the morae of the reading");
    }
    return Integer.parseInt(cell);
  }

  private static CounterAccent cell(Row row, String column) {
    String cell = row.require(column);
    if (!CELL.matcher(cell).matches()) {
      throw row.unexpected(column, "0, 1, 2 or 3, with * if it is reconstructed");
    }
    return switch (cell.charAt(0)) {
      case '1' -> CounterAccent.FLAT;
      case '2' -> CounterAccent.FIRST_SYLLABLE;
      case '3' -> CounterAccent.LAST_SYLLABLE;
      default -> CounterAccent.ORDINARY;
    };
  }
}
