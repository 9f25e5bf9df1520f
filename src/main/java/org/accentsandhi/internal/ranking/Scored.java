package org.accentsandhi.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    List<Step> steps = new ArrayList<>();
    for (int arc = 0; arc < marginals.length; arc++) {
      Choice<?> choice = choiceOf.apply(graph.getLabels().get(arc));
      if (choice.live().size() > 1) {
        int at = steps.size() - 1;
        while (at >= 0 && steps.get(at).choice != choice) {
          at--;
        }
        if (at < 0) {
          at = steps.size();
          steps.add(new Step(choice, arc, optionOf));
        }
        steps.get(at).add(arc);
      }
    }
    steps.forEach(step -> step.choice.setRanking(step.contested ? step : null));
  }

  private List<A> labels(int[] arcs) {
    List<A> labels = new ArrayList<>(arcs.length);
    for (int arc : arcs) {
      labels.add(graph.getLabels().get(arc));
    }
    return labels;
  }

  /** The arcs of one decision. Those of other decisions may lie between its first and its last. */
  private final class Step implements Ranking {
    private final Choice<?> choice;
    private final int first;
    private final Function<A, Option<?>> optionOf;
    private int last;
    private double total;
    private boolean contested;

    Step(Choice<?> choice, int first, Function<A, Option<?>> optionOf) {
      this.choice = choice;
      this.first = first;
      this.optionOf = optionOf;
    }

    void add(int arc) {
      last = arc;
      total += marginals[arc];
      contested |= option(arc) != option(first);
    }

    @Override
    public double probability(Option<?> option) {
      double sum = 0;
      for (int arc = first; arc <= last; arc++) {
        sum += option(arc) == option ? marginals[arc] : 0;
      }
      return total == 0 ? 0 : Math.min(1, sum / total);
    }

    private Option<?> option(int arc) {
      return optionOf.apply(graph.getLabels().get(arc));
    }

    @Override
    public Map<String, Double> evidence(Option<?> option) {
      Map<String, Double> heaviest = new LinkedHashMap<>();
      IntStream.rangeClosed(first, last)
          .filter(arc -> option(arc) == option)
          .boxed()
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
