package org.accentsandhi.internal.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.TextFiles;

/** Reads labelled text: rows of id, text and prosody, or of text and prosody alone. */
public final class LabelledFile {
  private static final Pattern PROSODY = Pattern.compile("[ァ-ヶー\\^$\\[\\]#_?|]+");

  private LabelledFile() {}

  public static List<Labelled> read(Path file) {
    List<Labelled> texts = new ArrayList<>();
    List<String> lines = TextFiles.read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String line = lines.get(i);
      String place = file + ":" + (i + 1);
      texts.add(
          row(line, place)
              .orElseThrow(
                  () ->
                      new SandhiException(
                          place
                              + ": expected id, text and prosody in kana (as ハ]シガ#ア]ル), separated by tabs, but found \""
                              + line
                              + "\"")));
    }
    if (texts.isEmpty()) {
      throw new SandhiException(file + ": holds no labelled text");
    }
    return texts;
  }

  /** A labelled row; or, if the line is not one, the whole line as a text with no answers. */
  public static Labelled rowOrText(String line) {
    return row(line, "row").orElseGet(() -> new Labelled("", line, List.of()));
  }

  private static Optional<Labelled> row(String line, String place) {
    String[] cells = line.split("\t", -1);
    if (cells.length < 2 || cells.length > 3) {
      return Optional.empty();
    }
    String prosody = Kana.toKatakana(cells[cells.length - 1].strip());
    return PROSODY.matcher(prosody).matches()
        ? Optional.of(
            new Labelled(
                cells.length == 3 ? cells[0] : place,
                cells[cells.length - 2],
                List.of(prosody.split("\\|", -1))))
        : Optional.empty();
  }
}
