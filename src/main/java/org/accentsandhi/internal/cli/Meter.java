package org.accentsandhi.internal.cli;

import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if a person is watching it. */
final class Meter implements AutoCloseable {
  private static final int WIDTH = 78;

  private final Terminal terminal;
  private final @Nullable ProgressBar bar;

  private Meter(Terminal terminal, @Nullable ProgressBar bar) {
    this.terminal = terminal;
    this.bar = bar;
  }

  /** Starts a bar of so many steps; -1 if their number is not known. */
  static Meter of(Terminal terminal, String task, long steps) {
    if (!terminal.watched()) {
      return new Meter(terminal, null);
    }
    Consumer<String> draw = line -> terminal.err().append('\r').append(line).flush();
    return new Meter(
        terminal,
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setConsumer(new DelegatingProgressBarConsumer(draw, WIDTH))
            .build());
  }

  void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      terminal.err().println();
    }
  }
}
