package org.accentsandhi.internal.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Analysis;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.format.JsonFormat;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.text.LineReader;

/** Streams the texts of the input through a function, and hands on the results in order. */
@RequiredArgsConstructor
final class Input implements AutoCloseable {
  private static final Duration SHORT_RUN = Duration.ofSeconds(1);

  private final LineReader reader;
  private final Rows rows;

  /** The input's size in bytes; 0 or less if it is not known. */
  private final long size;

  private final int threads;
  private final Terminal terminal;
  private boolean printed;

  /** Prints one line for each row, with the result in the place of the text. */
  void printLines(Function<String, String> work) {
    streamLines(work.andThen(Printable::of));
  }

  /** As {@link #printLines}, for results that may be too long to hold. */
  void streamLines(Function<String, Printable> work) {
    run(
        row -> ready(row, row.asLine(row.heading() ? Printable.of("") : work.apply(row.text()))),
        terminal::stream,
        terminal.filed());
  }

  /** Prints one line for each row of text, with the result's cells in the place of the text. */
  void printCells(Function<String, String> work) {
    print(row -> row.asCells(work.apply(row.text())), terminal::println);
  }

  /** Prints a block for each row of text, with nothing between blocks. */
  void printRuns(Function<String, Printable> work) {
    print(
        row -> ready(row, Printable.of(row.asBlock("")).followedBy(work.apply(row.text()))),
        terminal::stream);
  }

  /** Prints one JSON object for each row of text, with its other columns inside. */
  void printJson(Function<String, String> work) {
    print(row -> row.asJson(work.apply(row.text())), terminal::println);
  }

  /** As {@link #printJson}. The JSON of a long text is made only as it is written. */
  void printAnalyses(Function<String, Analysis> work) {
    print(
        row -> ready(row, JsonFormat.printable(work.apply(row.text()), row.others())),
        terminal::stream);
  }

  /** Prints a block for each row of text, with an empty line between blocks. */
  void printBlocks(Function<String, String> work) {
    print(
        row -> row.asBlock(work.apply(row.text())),
        block -> {
          terminal.println(printed ? "\n" + block : block);
          printed = true;
        });
  }

  /** Hands on a result for each row. A header counts as an empty text, to keep the numbering. */
  <T> void forEach(Function<String, T> work, Consumer<T> results) {
    run(row -> work.apply(row.text()), results, terminal.filed());
  }

  /** As {@link #forEach}, for results that are printed only afterwards. */
  <T> void collect(Function<String, T> work, Consumer<T> results) {
    run(row -> work.apply(row.text()), results, true);
  }

  @Override
  public void close() {
    reader.close();
  }

  private <T> void print(Function<CorpusRow, T> work, Consumer<T> results) {
    this.<Optional<T>>run(
        row -> row.heading() ? Optional.empty() : Optional.of(work.apply(row)),
        result -> result.ifPresent(results),
        terminal.filed());
  }

  /**
   * Stops at the first row that fails, after the results of all the rows before it.
   *
   * @param metered whether a progress bar would stay clear of the results
   */
  private <T> void run(Function<CorpusRow, T> work, Consumer<T> results, boolean metered) {
    try (Meter meter =
            Meter.after(
                SHORT_RUN, terminal, size > 0 ? "kB" : "lines", size > 0 ? kilo(size) : -1);
        Workers<T> workers = new Workers<>(threads, results)) {
      Runnable onPause =
          () -> {
            workers.drain();
            terminal.flush();
          };
      try {
        long count = 0;
        for (var row = rows.next(onPause); row.isPresent(); row = rows.next(onPause)) {
          CorpusRow next = row.get();
          workers.submit(
              task(work, next),
              next.text().length() + next.before().length() + next.after().length());
          if (metered) {
            meter.stepTo(size > 0 ? kilo(reader.bytesRead()) : ++count);
          }
        }
      } finally {
        workers.drain();
      }
    }
  }

  /** Renders a short text's result now, on its worker, and a long one's only as it is written. */
  private static Printable ready(CorpusRow row, Printable result) {
    return row.text().length() > Printable.SHORT_TEXT ? result : Printable.of(result.text());
  }

  private static long kilo(long bytes) {
    return (bytes + 999) / 1000;
  }

  private static <T> Supplier<T> task(Function<CorpusRow, T> work, CorpusRow row) {
    return () -> {
      try {
        return work.apply(row);
      } catch (SandhiException e) {
        throw new SandhiException(e.getMessage() + " (at " + row.place() + ")", e);
      }
    };
  }
}
