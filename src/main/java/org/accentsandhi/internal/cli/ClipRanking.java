package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.voice.ClipList;
import org.accentsandhi.internal.voice.Hearing;
import org.accentsandhi.internal.voice.Listener;

/** Prints the accent types that fit each recording of a list, one line a row. */
@RequiredArgsConstructor
final class ClipRanking {
  private final Terminal terminal;
  private final Listener listener;
  private final boolean withParticle;

  /**
   * Returns the exit status. A row that cannot be heard gets an empty line, so that the others keep
   * their places.
   */
  int print(Path list) {
    int status = Main.DONE;
    for (Row row : ClipList.read(list, terminal.encoding())) {
      String types = "";
      try {
        types = types(list, row);
      } catch (SandhiException e) {
        String place = row.file() + ":" + row.line() + ": ";
        String problem = String.valueOf(e.getMessage());
        terminal.warn(problem.startsWith(place) ? problem : place + problem);
        status = Main.FAILED;
      }
      terminal.println(types);
    }
    return status;
  }

  private String types(Path list, Row row) {
    if (row.cells().isEmpty()) {
      return "";
    }
    Hearing hearing =
        listener.hear(ClipList.recording(list, row), row.katakana("reading"), withParticle);
    return hearing.candidates().stream()
        .map(candidate -> String.valueOf(candidate.nucleus()))
        .collect(Collectors.joining(" "));
  }
}
