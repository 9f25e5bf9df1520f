package org.accentsandhi.internal.training;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lombok.Getter;
import org.accentsandhi.internal.crf.Example;
import org.accentsandhi.internal.ranking.Task;

/** The examples of each task, and how many labelled phrases gave none. */
@Getter
public final class Examples {
  private final Map<Task, List<Example>> byTask = new EnumMap<>(Task.class);

  /** Phrases whose labelled nucleus some path reaches. */
  private int reached;

  /** Phrases whose labelled nucleus no rule puts forward. */
  private int unreachable;

  /** Phrases whose labelled reading or edges the words do not fit. */
  private int unaligned;

  void add(Task task, Example example) {
    if (example.isInformative() && example.isReachable()) {
      of(task).add(example);
    }
  }

  List<Example> of(Task task) {
    return byTask.computeIfAbsent(task, unseen -> new ArrayList<>());
  }

  void countReached() {
    reached++;
  }

  void countUnreachable() {
    unreachable++;
  }

  void countUnaligned() {
    unaligned++;
  }
}
