package org.accentsandhi.internal.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.jspecify.annotations.Nullable;

/** A corpus of readings: rows of an id, and then a cell of "written reading" for each word. */
public final class ReadingsFile {
  private static final Pattern WORD = Pattern.compile("(?s).+ .+");

  private ReadingsFile() {}

  /** A word, and its readings in katakana where they are kana. */
  public record ReadWord(String text, List<String> readings) {}

  /** One row. */
  public record ReadText(String id, List<ReadWord> words) {}

  public static List<ReadText> read(Path file, @Nullable Charset encoding) {
    Records records =
        Records.parse(
            file.toString(),
            TextFiles.read(file, encoding),
            cells -> cells.size() > 1 && WORD.matcher(cells.get(1)).matches());
    List<ReadText> texts = new ArrayList<>();
    for (Records.Cells row : records.rows()) {
      if (texts.isEmpty() && (row.isLone() || Records.name(row.cells().get(0)).equals("id"))) {
        continue;
      }
      // Untrimmed, since a space is a word too.
      List<ReadWord> words =
          row.values().stream()
              .skip(1)
              .filter(cell -> !cell.isEmpty())
              .map(cell -> word(cell, file + ":" + row.line()))
              .toList();
      texts.add(new ReadText(row.cells().get(0), words));
    }
    return texts;
  }

  private static ReadWord word(String cell, String place) {
    int space = cell.indexOf(cell.indexOf(' ', 1) < 0 ? '\u00A0' : ' ', 1);
    if (space < 0) {
      throw new SandhiException(
          "%s: found \"%s\"; expected a word, a space and its reading".formatted(place, cell));
    }
    String readings = Kana.toKatakana(Forms.wholeKana(cell.substring(space + 1)));
    return new ReadWord(
        Forms.wholeKana(cell.substring(0, space)), List.of(readings.split("/", -1)));
  }
}
