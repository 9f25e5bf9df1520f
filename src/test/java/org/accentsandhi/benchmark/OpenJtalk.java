package org.accentsandhi.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;

/** Times Debian's command, which takes one sentence a process and cannot skip synthesis. */
final class OpenJtalk {
  private static final String FIGURE =
      "Debian's `open_jtalk`: a process for each sentence, with loading and waveform synthesis";
  private static final Path COMMAND = Path.of("/usr/bin/open_jtalk");
  private static final Path DICTIONARY = Path.of("/var/lib/mecab/dic/open-jtalk/naist-jdic");
  private static final Path VOICE =
      Path.of("/usr/share/hts-voice/nitech-jp-atr503-m001/nitech_jp_atr503_m001.htsvoice");
  private static final int SENTENCES = 10;

  private OpenJtalk() {}

  static void measure(Plan plan, Report report) throws Exception {
    Path voice = Objects.requireNonNullElse(plan.voice, VOICE);
    if (!Files.isExecutable(COMMAND) || !Files.isDirectory(DICTIONARY)) {
      report.add(FIGURE, "not installed");
    } else if (plan.voice == null && !Files.exists(VOICE)) {
      report.add(FIGURE, "no voice; name one with `--voice`");
    } else {
      ProcessBuilder command =
          new ProcessBuilder(
              COMMAND.toString(), "-x", DICTIONARY.toString(), "-m", voice.toString());
      Iterator<String> sentences = plan.cycle(SENTENCES).iterator();
      double seconds =
          Report.median(
              SENTENCES,
              () -> {
                long start = System.nanoTime();
                Child.run(command, sentences.next() + "\n");
                return Report.secondsSince(start);
              });
      report.add(FIGURE, "median %.0f ms a sentence", seconds * 1e3);
    }
  }
}
