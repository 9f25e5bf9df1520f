package org.accentsandhi.internal.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Inference;
import org.accentsandhi.internal.crf.Segments;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.pipeline.Choice;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.Ranking;

/** A graph under one set of weights. */
final class Scored<A> {
  private static final int MOST_EVIDENCE = 4;

  private final Graph<A> graph;
  private final Weights weights;
  private final double[] scores;
  private final double[] marginals;

  Scored(Graph<A> graph, Weights weights) {
    this.graph = graph;
    this.weights = weights;
    this.scores = graph.getChain().scores(weights);
    this.marginals = Inference.posterior(graph.getChain(), scores).marginals();
  }

  double marginal(int arc) {
    return marginals[arc];
  }

  List<A> bestPath() {
    return labels(Inference.bestPath(graph.getChain(), scores));
  }

  List<A> mostRightSegments() {
    return labels(Segments.likeliest(graph.getChain(), marginals));
  }

  List<A> bestPathTo(int state) {
    Chain chain = graph.getChain();
    return labels(
        Inference.bestPath(
            chain,
            Inference.only(
                scores, arc -> chain.finalState(arc) < 0 || chain.finalState(arc) == state)));
  }

  /** The probability of each state in which a path can end, in the order of the arcs. */
  Map<Integer, Double> finalStates() {
    Map<Integer, Double> states = new LinkedHashMap<>();
    for (int arc = 0; arc < marginals.length; arc++) {
      if (graph.getChain().finalState(arc) >= 0) {
        states.merge(graph.getChain().finalState(arc), marginals[arc], Double::sum);
      }
    }
    states.replaceAll((state, probability) -> Math.min(1, probability));
    return states;
  }

  /** Tells each decision with several outcomes in the graph what the model made of them. */
  void report(Function<A, Choice<?>> choiceOf, Function<A, Option<?>> optionOf) {
    IdentityHashMap<Choice<?>, Step> steps = new IdentityHashMap<>();
    for (int arc = 0; arc < marginals.length; arc++) {
      A label = graph.getLabels().get(arc);
      if (choiceOf.apply(label).live().size() > 1) {
        steps
            .computeIfAbsent(choiceOf.apply(label), choice -> new Step())
            .add(optionOf.apply(label), arc);
      }
    }
    steps.forEach((choice, step) -> choice.setRanking(step.arcs.size() > 1 ? step : null));
  }

  private List<A> labels(int[] arcs) {
    return Arrays.stream(arcs).mapToObj(graph.getLabels()::get).toList();
  }

  /** The arcs of one decision, by outcome. */
  private final class Step implements Ranking {
    private final IdentityHashMap<Option<?>, List<Integer>> arcs = new IdentityHashMap<>(4);
    private double total;

    void add(Option<?> option, int arc) {
      arcs.computeIfAbsent(option, unseen -> new ArrayList<>(2)).add(arc);
      total += marginals[arc];
    }

    @Override
    public double probability(Option<?> option) {
      double sum = 0;
      for (int arc : arcs.getOrDefault(option, List.of())) {
        sum += marginals[arc];
      }
      return total == 0 ? 0 : Math.min(1, sum / total);
    }

    @Override
    public Map<String, Double> evidence(Option<?> option) {
      Map<String, Double> heaviest = new LinkedHashMap<>();
      arcs.getOrDefault(option, List.of()).stream()
          .max(Comparator.comparingDouble(arc -> marginals[arc]))
          .ifPresent(
              arc ->
                  graph.weighed(arc, weights).entrySet().stream()
                      .filter(feature -> feature.getValue() != 0)
                      .sorted(Comparator.comparingDouble(feature -> -Math.abs(feature.getValue())))
                      .limit(MOST_EVIDENCE)
                      .forEach(feature -> heaviest.put(feature.getKey(), feature.getValue())));
      return heaviest;
    }
  }
}
