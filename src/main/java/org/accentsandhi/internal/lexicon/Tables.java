package org.accentsandhi.internal.lexicon;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.Bundled;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.Table;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Finds the lexicon's tables: in the last folder that has one of that name, else in the jar. */
public final class Tables {
  private static final String FOLDER = "lexicon";

  private final List<Path> folders;
  private final @Nullable Charset encoding;

  private final Map<String, String> unsaved;

  /** Tables given as text, each under a name such as {@code lexicon/accents.tsv}. */
  public Tables(Map<String, String> texts) {
    this.encoding = null;
    this.folders = List.of();
    this.unsaved = Map.copyOf(texts);
  }

  public Tables(List<Path> folders, @Nullable Charset encoding) {
    this.unsaved = Map.of();
    this.encoding = encoding;
    this.folders = List.copyOf(folders);
    List<String> names =
        Bundled.list(FOLDER).stream().filter(name -> name.endsWith(".tsv")).toList();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new SandhiException(folder + ": no such lexicon folder");
      }
      if (names.stream().noneMatch(name -> Files.exists(folder.resolve(name)))) {
        throw new SandhiException(
            folder + ": holds none of the lexicon's tables: " + String.join(", ", names));
      }
    }
  }

  /** The rows of a table, which must have the given columns. */
  public List<Row> rows(String name, String... required) {
    for (int i = folders.size() - 1; i >= 0; i--) {
      Path file = folders.get(i).resolve(name);
      if (Files.exists(file)) {
        return Table.parse(file.toString(), TextFiles.read(file, encoding), List.of(required));
      }
    }
    String text = unsaved.get(FOLDER + "/" + name);
    return Table.parse(
        FOLDER + "/" + name, text != null ? text : Bundled.read(FOLDER, name), List.of(required));
  }
}
