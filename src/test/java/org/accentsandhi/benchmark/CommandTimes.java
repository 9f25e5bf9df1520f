package org.accentsandhi.benchmark;

import com.atilika.kuromoji.TokenizerBase;
import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Times the command as a whole process, launcher included. */
final class CommandTimes {
  private CommandTimes() {}

  static void start(Plan plan, Report report) throws Exception {
    String sentence = plan.sentences().get(0) + "\n";
    ProcessBuilder sandhi = Child.sandhi("-f", "prosody");
    ProcessBuilder kuromoji =
        new ProcessBuilder(
            Child.JAVA_TOOLS.resolve("java").toString(),
            "-cp",
            classPath(KuromojiAlone.class, Tokenizer.class, TokenizerBase.class),
            KuromojiAlone.class.getName());
    // The first run fills the caches.
    Child.run(sandhi, sentence);
    double theirs = Report.median(plan.runs, () -> firstAnswer(kuromoji, sentence));
    double ours = Report.median(plan.runs, () -> firstAnswer(sandhi, sentence));
    report.add("Start to first answer, Kuromoji alone", "%.2f s", theirs);
    report.add(
        "Start to first answer, `sandhi`", "%.2f s, %.2f times Kuromoji", ours, ours / theirs);
  }

  static void threads(Plan plan, Report report) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Path corpus = Files.write(scratch.folder().resolve("in.txt"), plan.cycle(plan.corpusLines));
      Path first = scratch.folder().resolve("1.txt");
      Path second = scratch.folder().resolve("2.txt");
      double one = label(corpus, 1, first);
      double two = label(corpus, 2, second);
      Report.require(Files.readAllLines(first).size() == plan.corpusLines, "lines were lost");
      Report.require(Files.mismatch(first, second) < 0, "--threads 2 changed the output");
      report.add(
          "`--threads 2` against 1, whole process",
          "%,d lines in %.1f s against %.1f s, %.2f times; same output",
          plan.corpusLines,
          two,
          one,
          one / two);
    }
  }

  private static double label(Path corpus, int threads, Path output) throws Exception {
    long start = System.nanoTime();
    Child.run(
        Child.sandhi("-f", "prosody", "-i", corpus.toString(), "--threads", "" + threads)
            .redirectOutput(output.toFile()),
        "");
    return Report.secondsSince(start);
  }

  private static double firstAnswer(ProcessBuilder command, String sentence) throws IOException {
    long start = System.nanoTime();
    try (Child child = new Child(command)) {
      child.sendAll(sentence);
      child.readLine();
      return Report.secondsSince(start);
    }
  }

  private static String classPath(Class<?>... classes) throws URISyntaxException {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Class<?> one : classes) {
      path.add(Path.of(one.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return path.toString();
  }
}
