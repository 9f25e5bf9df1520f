package org.accentsandhi.internal.ranking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.Getter;
import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Option;

/** A chain whose arcs stand for outcomes of the pipeline's decisions. */
public final class Graph<A> {
  @Getter private final Chain chain = new Chain();

  /** What each arc stands for. */
  @Getter private final List<A> labels = new ArrayList<>();

  private final List<Features> factors = new ArrayList<>();

  /** An outcome of a decision. */
  public record Pick<T>(Choice<T> choice, Option<T> option) {}

  int factor(Features features) {
    factors.add(features);
    return chain.addFactor(features.keys());
  }

  void arc(int from, int to, int emission, int transition, A label) {
    chain.addArc(from, to, emission, transition);
    labels.add(label);
  }

  /** Whether any arc has features; if none has, there is nothing to rank. */
  public boolean isContested() {
    return !factors.isEmpty();
  }

  /** The weight of each of an arc's features. */
  Map<String, Double> weighed(int arc, Weights weights) {
    Map<String, Double> weighed = new LinkedHashMap<>();
    for (int factor : chain.factorsOf(arc)) {
      if (factor != Chain.NO_FACTOR) {
        weighed.putAll(factors.get(factor).weighed(weights));
      }
    }
    return weighed;
  }
}
