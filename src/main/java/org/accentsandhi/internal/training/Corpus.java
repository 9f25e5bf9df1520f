package org.accentsandhi.internal.training;

import java.util.List;
import java.util.Set;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.ranking.Task;

/**
 * Labelled texts, and how they are learnt from.
 *
 * @param credit who made the labels, and on what terms
 * @param weight how much each text counts
 * @param domain 0 if its habits are to be learnt; else a number of its own, which keeps them apart
 */
public record Corpus(
    String credit, List<Labelled> texts, Set<Task> teaches, double weight, int domain) {
  Corpus with(List<Labelled> others) {
    return new Corpus(credit, others, teaches, weight, domain);
  }
}
