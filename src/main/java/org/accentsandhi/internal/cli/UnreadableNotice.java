package org.accentsandhi.internal.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Analysis;
import org.accentsandhi.Word;
import org.accentsandhi.internal.format.PitchFormat;

/** Says once in a run that something was left unspoken, which the line formats cannot show. */
@RequiredArgsConstructor
final class UnreadableNotice {
  private static final int LONGEST_SAMPLE = 20;

  private final Terminal terminal;
  private final AtomicBoolean given = new AtomicBoolean();

  /** Returns the analysis, having looked it over. */
  Analysis check(Analysis analysis) {
    for (Word word : analysis.getWords()) {
      if (word.isUnreadable() && !given.getAndSet(true)) {
        StringBuilder sample = new StringBuilder();
        word.getText().codePoints().limit(LONGEST_SAMPLE).forEach(sample::appendCodePoint);
        terminal.warn(
            "could not read \""
                + PitchFormat.visible(sample.toString())
                + "\", which is left unspoken; -f pitch and -f json flag each such word, and --user-dict can give its reading");
      }
    }
    return analysis;
  }
}
