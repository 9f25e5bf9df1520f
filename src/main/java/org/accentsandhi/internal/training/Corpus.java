package org.accentsandhi.internal.training;

import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.ranking.Task;

/**
 * Labelled texts, and how they are learnt from.
 *
 * @param credit who made the labels, and on what terms
 * @param teaches how much each text counts for each task that learns from it
 * @param domain 0 if its habits are to be learnt; else a number of its own, which keeps them apart
 */
public record Corpus(String credit, List<Labelled> texts, Map<Task, Double> teaches, int domain) {
  Corpus with(List<Labelled> others) {
    return new Corpus(credit, others, teaches, domain);
  }

  /** The same weight for readings, boundaries and nuclei. */
  static Map<Task, Double> everyTask(double weight) {
    return Map.of(Task.READING, weight, Task.BOUNDARY, weight, Task.NUCLEUS, weight);
  }
}
