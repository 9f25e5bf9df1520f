package org.accentsandhi.internal.eval;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Fields;
import org.accentsandhi.internal.text.Forms;
import org.accentsandhi.internal.text.Records;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads labelled text: rows of id, text and prosody, or of text and prosody alone. */
public final class LabelledFile {
  private static final Pattern PROSODY = Pattern.compile("[ァ-ヶー\\^$\\[\\]#_?|]+");
  private static final Pattern MARKED = Pattern.compile("[\\^\\[\\]#]");
  private static final List<String> COLUMNS = List.of("id", "text", "prosody");

  /** The names that a header may give each column. */
  private static final List<Set<String>> NAMES =
      List.of(
          Set.of("id", "name", "番号"),
          Set.of("text", "sentence", "word", "テキスト", "文", "本文", "表記"),
          Set.of(
              "prosody", "label", "labels", "accent", "answer", "gold", "reading", "韻律", "アクセント",
              "ラベル", "読み"));

  private LabelledFile() {}

  public static List<Labelled> read(Path file) {
    return read(file, null);
  }

  /** Reads a file, in the declared encoding if there is one. A title and a header are optional. */
  public static List<Labelled> read(Path file, @Nullable Charset encoding) {
    Records records =
        Records.parse(
            file.toString(),
            TextFiles.read(file, encoding),
            cells -> columns(cells).isPresent() || row(cells, "").isPresent());
    List<Labelled> texts = new ArrayList<>();
    List<Integer> order = List.of();
    boolean titled = !records.rows().stream().allMatch(Records.Cells::isLone);
    for (Records.Cells row : records.rows()) {
      Optional<List<Integer>> header = texts.isEmpty() ? columns(row.cells()) : Optional.empty();
      order = header.orElse(order);
      if (header.isPresent() || (titled && texts.isEmpty() && order.isEmpty() && row.isLone())) {
        continue;
      }
      String place = file + ":" + row.line();
      List<String> cells =
          order.isEmpty()
              ? row.cells()
              : order.stream()
                  .map(at -> at < row.cells().size() ? row.cells().get(at) : "")
                  .toList();
      texts.add(
          row(cells, place)
              .filter(labelled -> !labelled.text().isEmpty())
              .orElseThrow(
                  () ->
                      new SandhiException(
                          place
                              + ": expected id, text and prosody in kana (as ハ]シガ#ア]ル), separated by tabs, commas or semicolons, or a header that names text and prosody, but found \""
                              + String.join(String.valueOf(records.separator()), row.cells())
                              + "\"")));
    }
    if (texts.isEmpty()) {
      throw new SandhiException(file + ": holds no labelled text");
    }
    return texts;
  }

  /**
   * A labelled row; or, if the line is not one, the whole line as a text with no answers. Prose has
   * commas too, so after one the prosody must have a mark.
   */
  public static Labelled rowOrText(String line) {
    return Stream.of('\t', ',', ';')
        .flatMap(
            separator ->
                Fields.split(line, separator, Integer.MAX_VALUE)
                    .flatMap(fields -> row(fields.trimmed(), "row"))
                    .filter(row -> separator == '\t' || MARKED.matcher(row.answers().get(0)).find())
                    .stream())
        .findFirst()
        .orElseGet(() -> new Labelled("", line, List.of()));
  }

  /** Where a header has the id, if at all, the text and the prosody. */
  private static Optional<List<Integer>> columns(List<String> cells) {
    List<Integer> order = new ArrayList<>();
    for (int column = 0; column < COLUMNS.size(); column++) {
      List<String> names = cells.stream().map(Records::name).toList();
      int exact = names.indexOf(COLUMNS.get(column));
      int at =
          exact >= 0
              ? exact
              : names.stream().map(NAMES.get(column)::contains).toList().indexOf(true);
      if (at >= 0) {
        order.add(at);
      } else if (column > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(order);
  }

  private static Optional<Labelled> row(List<String> cells, String place) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    if (size < 2 || size > 3) {
      return Optional.empty();
    }
    String prosody = Kana.toKatakana(Forms.normal(cells.get(size - 1)));
    return PROSODY.matcher(prosody).matches()
        ? Optional.of(
            new Labelled(
                size == 3 ? cells.get(0) : place,
                Forms.wholeKana(cells.get(size - 2)),
                List.of(prosody.split("\\|", -1))))
        : Optional.empty();
  }
}
