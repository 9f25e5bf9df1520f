package org.accentsandhi.internal.voice;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Forms;
import org.accentsandhi.internal.text.Records;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** A table of recordings: path, word, reading and, to train, accent; or as a header orders them. */
public final class ClipList {
  private static final List<String> COLUMNS = List.of("path", "word", "reading", "accent");

  private ClipList() {}

  /**
   * A row for each line, so that results can stand beside the list. A line that lists no clip, such
   * as a header or a comment, has no cells.
   */
  public static List<Row> read(Path list, @Nullable Charset encoding) {
    String text = TextFiles.read(list, encoding);
    List<Row> rows = new ArrayList<>();
    text.lines()
        .forEach(line -> rows.add(new Row(list.toString(), rows.size() + 1, COLUMNS, List.of())));
    List<Records.Cells> all =
        Records.parse(list.toString(), text, cells -> isHeader(cells) || isClip(cells)).rows();
    int titles = (int) all.stream().takeWhile(ClipList::isTitle).count();
    List<String> header = COLUMNS;
    for (Records.Cells row : all.subList(titles < all.size() ? titles : 0, all.size())) {
      if (isHeader(row.cells())) {
        header = row.cells().stream().map(Records::name).toList();
      } else {
        rows.set(row.line() - 1, new Row(list.toString(), row.line(), header, row.cells()));
      }
    }
    return rows;
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream().map(Records::name).toList().containsAll(List.of("path", "reading"));
  }

  private static boolean isClip(List<String> cells) {
    int reading = COLUMNS.indexOf("reading");
    return cells.size() > reading && Kana.isKana(Forms.normal(cells.get(reading)));
  }

  /** A path alone is a row that lacks its reading. */
  private static boolean isTitle(Records.Cells row) {
    return row.isLone() && !row.cells().get(0).matches(".*\\.\\p{Alpha}\\w{2,3}");
  }

  /** Reads the recording of a row, whose path is relative to the list. */
  public static Recording recording(Path list, Row row) {
    row.require("path");
    try {
      // The cell as it is written: a file's name must not be normalised.
      return Recording.read(list.resolveSibling(row.cells().get(row.header().indexOf("path"))));
    } catch (java.nio.file.InvalidPathException e) {
      throw row.unexpected("path", "a file's name");
    }
  }
}
