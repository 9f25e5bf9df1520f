package org.accentsandhi.internal.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.engine.RuleBase;

/** Bounds the work in hand: a few jobs run, more wait their turn, and the rest are turned away. */
final class Gate {
  private static final long POLL_MILLIS = 250;

  private final Semaphore places;
  private final Semaphore turns;
  private final Duration longestRule;

  Gate(int running, int capacity, Duration longestRule) {
    this.places = new Semaphore(capacity);
    this.turns = new Semaphore(running, true);
    this.longestRule = longestRule;
  }

  static Refusal busy(Context request) {
    request.header("Retry-After", "1");
    Body.discard(request);
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the server is busy; try again shortly");
  }

  /** Holds a place while a request is read and answered, so that bodies too are bounded. */
  Handler admitting(Handler handler) {
    return request -> {
      if (!places.tryAcquire()) {
        throw busy(request);
      }
      try {
        handler.handle(request);
      } catch (OutOfMemoryError e) {
        throw new Refusal(
            HttpStatus.SERVICE_UNAVAILABLE, "out of memory; send less text at a time");
      } finally {
        places.release();
      }
    };
  }

  /** Runs rules on a thread of their own, which is given up if one of them never ends. */
  <T> T run(Supplier<T> job, Consumer<SandhiException> onStuck) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(job::get);
    Thread worker = new Thread(task, "sandhi-request");
    worker.setDaemon(true);
    turns.acquire();
    try {
      worker.start();
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          Optional<SandhiException> stuck = RuleBase.stuckRule(longestRule, worker);
          if (stuck.isPresent()) {
            end(worker);
            onStuck.accept(stuck.get());
            throw stuck.get();
          }
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    } finally {
      turns.release();
    }
  }

  /** A rule heeds no interrupt. Stopping it is safe, as its session is thrown away with it. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void end(Thread worker) {
    try {
      worker.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError sinceJava20) {
      worker.interrupt();
    }
  }
}
