package org.accentsandhi.internal.voice;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.internal.text.Fields;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** A tab-separated list of recordings with no header: path, word, reading and, to train, accent. */
public final class ClipList {
  private static final List<String> COLUMNS = List.of("path", "word", "reading", "accent");

  private ClipList() {}

  /** A row for each line, even an empty one, so that results can stand beside the list. */
  public static List<Row> read(Path list, @Nullable Charset encoding) {
    List<Row> rows = new ArrayList<>();
    for (String line : TextFiles.read(list, encoding).lines().toList()) {
      List<String> cells =
          Fields.split(line, '\t', COLUMNS.size() + 1).map(Fields::trimmed).orElse(List.of(line));
      rows.add(new Row(list.toString(), rows.size() + 1, COLUMNS, cells));
    }
    return rows;
  }

  /** Reads the recording of a row, whose path is relative to the list. */
  public static Recording recording(Path list, Row row) {
    row.require("path");
    try {
      // The cell as it is written: a file's name must not be normalised.
      return Recording.read(list.resolveSibling(row.cells().get(0)));
    } catch (java.nio.file.InvalidPathException e) {
      throw row.unexpected("path", "a file's name");
    }
  }
}
