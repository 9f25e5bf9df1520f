package org.accentsandhi.internal.cli;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.SandhiException;

/** Streams the lines of the input through a function, and hands on the results in order. */
@RequiredArgsConstructor
final class Input implements AutoCloseable {
  private final LineReader reader;
  private final int threads;
  private final Terminal terminal;
  private boolean printed;

  /** Prints one line for each line. */
  void printLines(Function<String, String> work) {
    forEach(work, terminal::println);
  }

  /** Prints a block for each line, with an empty line between blocks. */
  void printBlocks(Function<String, String> work) {
    forEach(
        work,
        block -> {
          terminal.println(printed ? "\n" + block : block);
          printed = true;
        });
  }

  /** Stops at the first line that fails, after the results of all the lines before it. */
  <T> void forEach(Function<String, T> work, Consumer<T> results) {
    try (Workers<T> workers = new Workers<>(threads, results)) {
      Runnable onPause =
          () -> {
            workers.drain();
            terminal.flush();
          };
      try {
        for (LineReader.Line line = reader.next(onPause);
            line != null;
            line = reader.next(onPause)) {
          workers.submit(task(work, line), line.text().length());
        }
      } finally {
        workers.drain();
      }
    }
  }

  @Override
  public void close() {
    reader.close();
  }

  private static <T> Supplier<T> task(Function<String, T> work, LineReader.Line line) {
    return () -> {
      try {
        return work.apply(line.text());
      } catch (SandhiException e) {
        throw new SandhiException(e.getMessage() + " (at " + line.place() + ")", e);
      }
    };
  }
}
