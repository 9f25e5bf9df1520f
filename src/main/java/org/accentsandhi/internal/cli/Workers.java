package org.accentsandhi.internal.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.accentsandhi.Sandhi;
import org.jspecify.annotations.Nullable;

/** Runs tasks side by side, and hands on their results in order, with few of them waiting. */
final class Workers<T> implements AutoCloseable {
  private static final int TASKS_PER_THREAD = 128;

  private final @Nullable ExecutorService pool;
  private final int mostTasks;
  private final Consumer<T> results;
  private final Deque<Pending<T>> pending = new ArrayDeque<>();
  private long characters;

  private record Pending<T>(CompletableFuture<T> result, int characters) {}

  Workers(int threads, Consumer<T> results) {
    this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, Workers::daemon);
    this.mostTasks = threads * TASKS_PER_THREAD;
    this.results = results;
  }

  /** A thread that a rule which never ends cannot keep the process alive with. */
  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sandhi-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Adds a task on a text of some length. Long texts count for more, which bounds memory. */
  void submit(Supplier<T> task, int length) {
    if (pool == null) {
      results.accept(task.get());
      return;
    }
    pending.add(new Pending<>(CompletableFuture.supplyAsync(task, pool), length));
    characters += length;
    if (pending.size() > mostTasks) {
      handOnHalf();
    }
    while (characters > Sandhi.MAX_TEXT_LENGTH) {
      handOn();
    }
  }

  void drain() {
    while (!pending.isEmpty()) {
      handOn();
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }

  /** Waits once for many results, since waking for each takes a core from the workers. */
  private void handOnHalf() {
    int half = mostTasks / 2;
    Pending<T> middle = pending.stream().skip(half).findFirst().orElseThrow();
    // A failure is reported in its turn, after the results before it.
    middle.result.handle((result, failure) -> middle).join();
    for (int i = 0; i < half; i++) {
      handOn();
    }
  }

  private void handOn() {
    Pending<T> first = pending.remove();
    characters -= first.characters;
    try {
      results.accept(first.result.join());
    } catch (CompletionException e) {
      // Later results would stand on the wrong lines.
      pending.clear();
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
