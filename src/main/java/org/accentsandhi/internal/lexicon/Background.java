package org.accentsandhi.internal.lexicon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Something that loads on a thread of its own, which never keeps the process alive. */
public final class Background<T> {
  private final CompletableFuture<T> result = new CompletableFuture<>();

  /** Loads something. */
  public interface Work<T> {
    T load() throws IOException;
  }

  /** Starts the work. */
  public Background(String name, Work<T> work) {
    Thread thread = new Thread(() -> run(work), "sandhi-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the result, and throws what the work threw. */
  public T get() {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }

  private void run(Work<T> work) {
    try {
      result.complete(work.load());
    } catch (IOException e) {
      result.completeExceptionally(new UncheckedIOException(e));
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }
}
