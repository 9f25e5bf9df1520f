package org.accentsandhi.internal.web;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import lombok.Getter;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/** Keeps the last good edition in service while its files change. Readers never wait. */
final class LiveRules {
  /**
   * What is being served.
   *
   * @param problem why that is not what the files say
   */
  record State(Edition edition, long generation, @Nullable Problem problem) {}

  @Getter private final Workspace workspace;
  private final Edition bundled;
  private final Consumer<String> log;
  private volatile State state;
  private Edition previous;
  private List<String> loadedStamps = List.of();
  private List<String> seenStamps = List.of();

  LiveRules(Workspace workspace, Sandhi bundled, Consumer<String> log) {
    this.workspace = workspace;
    this.bundled = Edition.bundled(bundled);
    this.log = log;
    this.previous = this.bundled;
    this.state = new State(this.bundled, 0, null);
  }

  State state() {
    return state;
  }

  /** Reloads once changed files have stood still for one poll, so that none is half written. */
  synchronized void poll() {
    List<String> stamps = workspace.stamps();
    if (stamps.equals(seenStamps)) {
      refresh();
    }
    seenStamps = stamps;
  }

  /** Catches up with the files. */
  synchronized void refresh() {
    if (!workspace.stamps().equals(loadedStamps)) {
      reload(state.edition());
    }
  }

  /** Serves what the files say; if they are faulty, serves the given edition and tells why. */
  synchronized void reload(Edition good) {
    loadedStamps = workspace.stamps();
    try {
      serve(good.revised(workspace.texts(), workspace.words()), null);
    } catch (SandhiException e) {
      serve(good, Problem.of(e));
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      serve(good, new Problem("the files cannot be loaded: " + e, null, null));
    }
  }

  /** Takes out of service an edition in which a rule never ends, until a file changes. */
  synchronized void withdraw(Edition faulty, SandhiException reason) {
    if (faulty.equals(state.edition())) {
      serve(previous, Problem.of(reason));
      previous = bundled;
    }
  }

  private void serve(Edition edition, @Nullable Problem problem) {
    State old = state;
    boolean changed = !edition.equals(old.edition());
    if (changed) {
      previous = old.edition();
    }
    if (problem != null && !problem.equals(old.problem()) && old.generation() > 0) {
      log.accept(problem.error() + " (the last good rules keep serving)");
    }
    if (changed || old.generation() == 0 || !Objects.equals(problem, old.problem())) {
      state = new State(edition, old.generation() + 1, problem);
    }
  }
}
