package org.accentsandhi.internal.cli;

import java.time.Duration;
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
  private final String task;
  private final long steps;
  private final long due;
  private @Nullable ProgressBar bar;

  private Meter(Terminal terminal, String task, long steps, Duration delay) {
    this.terminal = terminal;
    this.task = task;
    this.steps = steps;
    this.due = System.nanoTime() + delay.toNanos();
  }

  /** Starts a bar of so many steps; -1 if their number is not known. */
  static Meter of(Terminal terminal, String task, long steps) {
    Meter meter = new Meter(terminal, task, steps, Duration.ZERO);
    meter.stepTo(0);
    return meter;
  }

  /** A bar that appears at the first {@link #stepTo} after a delay, so a short run has none. */
  static Meter after(Duration delay, Terminal terminal, String task, long steps) {
    return new Meter(terminal, task, steps, delay);
  }

  void step() {
    if (bar != null) {
      bar.step();
    }
  }

  void stepTo(long done) {
    if (bar == null && terminal.watched() && System.nanoTime() - due >= 0) {
      Consumer<String> draw = line -> terminal.err().append('\r').append(line).flush();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new DelegatingProgressBarConsumer(draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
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
