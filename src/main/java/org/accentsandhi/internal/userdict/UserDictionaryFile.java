package org.accentsandhi.internal.userdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Encodings;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** A user dictionary on disk. Its format is told by its content. */
public final class UserDictionaryFile {

  private UserDictionaryFile() {}

  /**
   * Returns the entries; of two with one written form, the later should win.
   *
   * @throws SandhiException naming the file and the line, at the first faulty entry
   */
  public static List<UserEntry> read(Path file) {
    return read(file, null);
  }

  /** As {@link #read(Path)}, in the declared encoding if there is one. */
  public static List<UserEntry> read(Path file, @Nullable Charset encoding) {
    String text = TextFiles.read(file, encoding);
    if (VoicevoxJson.fits(text)) {
      return VoicevoxJson.parse(file.toString(), text);
    }
    Sheet sheet = new Sheet(file.toString(), text);
    boolean openJtalk = isOpenJtalk(sheet);
    return sheet.getRows().stream()
        .map(row -> openJtalk ? OpenJtalkRows.parse(row) : ours(row))
        .toList();
  }

  /**
   * Replaces the entry with this written form, or adds it, in a file of our format that need not
   * exist yet. Every other line, and every column that is not ours, stays as it is.
   */
  public static void put(Path file, UserEntry entry) {
    put(file, entry, null);
  }

  /** As {@link #put(Path, UserEntry)}. The file keeps its encoding, mark and line ends. */
  public static synchronized void put(Path file, UserEntry entry, @Nullable Charset encoding) {
    TextFiles.Saved saved =
        Files.exists(file)
            ? TextFiles.open(file, encoding)
            : new TextFiles.Saved("", UTF_8, false, "\n");
    String text = saved.text();
    Sheet sheet = new Sheet(file.toString(), VoicevoxJson.fits(text) ? "" : text);
    if (VoicevoxJson.fits(text) || isOpenJtalk(sheet)) {
      throw new SandhiException(
          file
              + ": is Open JTalk's or VOICEVOX's; only a dictionary in Sandhi's format can be edited");
    }
    Row old = null;
    for (Row row : sheet.getRows()) {
      if (ours(row).text().equals(entry.text())) {
        old = row;
      }
    }
    Row place =
        old != null
            ? old
            : new Row(
                file.toString(), (int) text.lines().count() + 1, sheet.getHeader(), List.of());
    byte[] bytes =
        saved
            .encode(sheet.with(old, cells(place, entry)))
            .orElseThrow(
                () ->
                    new SandhiException(
                        file
                            + ": is in "
                            + Encodings.label(saved.charset())
                            + ", which cannot hold \""
                            + entry.text()
                            + "\"; save the file as UTF-8"));
    AtomicFiles.write(file, bytes);
  }

  private static UserEntry ours(Row row) {
    return UserEntry.parse(row, UserEntry.USUAL_PRIORITY);
  }

  private static boolean isOpenJtalk(Sheet sheet) {
    return !sheet.isHeaded()
        && !sheet.getRows().isEmpty()
        && OpenJtalkRows.fits(sheet.getRows().get(0));
  }

  private static List<String> cells(Row old, UserEntry entry) {
    List<String> cells = new ArrayList<>(old.cells());
    for (String column : UserEntry.COLUMNS) {
      int at = old.header().indexOf(column);
      String value = entry.row().get(column);
      if (at < 0 && !value.isEmpty()) {
        throw old.error("the header has no column " + column + " to hold \"" + value + "\"");
      }
      while (!value.isEmpty() && cells.size() <= at) {
        cells.add("");
      }
      if (at >= 0 && at < cells.size()) {
        cells.set(at, value);
      }
    }
    return cells;
  }
}
