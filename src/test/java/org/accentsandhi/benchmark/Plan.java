package org.accentsandhi.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.text.TextFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input of a run, and how long each part goes on. */
final class Plan {
  @Parameters(
      paramLabel = "SENTENCES",
      description = "A file with one sentence a line; in column 2, if it has tabs.")
  Path file;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "library: before measuring.")
  int warmUp = 24;

  @Option(names = "--measure", paramLabel = "SECONDS", description = "library: for each figure.")
  int measure = 10;

  @Option(names = "--runs", paramLabel = "N", description = "start, save: runs for each median.")
  int runs = 3;

  @Option(names = "--corpus-lines", paramLabel = "N", description = "threads: lines to label.")
  int corpusLines = 40_000;

  @Option(names = "--voice", paramLabel = "FILE", description = "open-jtalk: an .htsvoice file.")
  Path voice;

  @Option(names = "--lines", paramLabel = "N", description = "lines: lines to stream.")
  int lines = 1_000_000;

  @Option(names = "--reloads", paramLabel = "N", description = "reloads: rules to save.")
  int reloads = 100;

  @Option(names = "--seconds", paramLabel = "N", description = "clients: how long they ask.")
  int seconds = 60;

  @Option(
      names = "--characters",
      paramLabel = "N",
      description = "scaling, overload: the longest text.")
  int characters = Sandhi.MAX_TEXT_LENGTH;

  private List<String> sentences;

  static List<String> read(Path file) {
    List<String> distinct =
        TextFiles.read(file, null)
            .lines()
            .map(line -> line.contains("\t") ? line.split("\t", -1)[1] : line)
            .filter(sentence -> !sentence.isBlank())
            .distinct()
            .toList();
    if (distinct.isEmpty()) {
      throw new IllegalArgumentException(file + ": has no sentences");
    }
    return distinct;
  }

  List<String> sentences() {
    if (sentences == null) {
      sentences = read(file);
    }
    return sentences;
  }

  /** So many sentences, starting over when the file runs out. */
  List<String> cycle(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> sentences().get(i % sentences().size()))
        .toList();
  }
}
