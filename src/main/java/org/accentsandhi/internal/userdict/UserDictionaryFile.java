package org.accentsandhi.internal.userdict;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.TextFiles;

/** A user dictionary on disk. Its format is told by its content. */
public final class UserDictionaryFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private UserDictionaryFile() {}

  /**
   * Returns the entries; of two with one written form, the later should win.
   *
   * @throws SandhiException naming the file and the line, at the first faulty entry
   */
  public static List<UserEntry> read(Path file) {
    String text = TextFiles.read(file);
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
  public static synchronized void put(Path file, UserEntry entry) {
    String text = Files.exists(file) ? TextFiles.read(file) : "";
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
    List<String> lines = new ArrayList<>(sheet.getLines());
    if (old == null) {
      lines.add(
          sheet.line(
              cells(
                  new Row(file.toString(), lines.size() + 1, sheet.getHeader(), List.of()),
                  entry)));
    } else {
      lines.set(old.line() - 1, sheet.line(cells(old, entry)));
    }
    AtomicFiles.write(file, inStyleOf(file, lines).getBytes(StandardCharsets.UTF_8));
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

  /** Joins lines with the line ends and the byte order mark that the file has now. */
  private static String inStyleOf(Path file, List<String> lines) {
    try {
      String raw = Files.exists(file) ? Files.readString(file) : "";
      String end = raw.contains("\r\n") ? "\r\n" : "\n";
      return (raw.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "")
          + String.join(end, lines)
          + end;
    } catch (IOException e) {
      throw new SandhiException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
