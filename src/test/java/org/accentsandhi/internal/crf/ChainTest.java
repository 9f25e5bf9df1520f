package org.accentsandhi.internal.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds inference to brute force and the gradient to finite differences, on random chains. */
class ChainTest {
  private static final int FEATURES = 12;

  @Property(tries = 200)
  void inferenceAgreesWithEnumeratingThePaths(@ForAll long seed) {
    Random random = new Random(seed);
    Chain chain = randomChain(random);
    double[] scores = random.doubles(chain.size(), -3, 3).toArray();
    List<List<Integer>> paths = paths(chain, 0);
    double total = 0;
    double[] through = new double[chain.size()];
    for (List<Integer> path : paths) {
      double weight = Math.exp(score(path, scores));
      total += weight;
      path.forEach(arc -> through[arc] += weight);
    }

    Inference.Posterior posterior = Inference.posterior(chain, scores);

    assertThat(posterior.logPartition()).isCloseTo(Math.log(total), within(1e-9));
    for (int arc = 0; arc < through.length; arc++) {
      assertThat(posterior.marginals()[arc]).isCloseTo(through[arc] / total, within(1e-9));
    }
    assertThat(Arrays.stream(Inference.bestPath(chain, scores)).boxed().toList())
        .isEqualTo(Collections.max(paths, Comparator.comparingDouble(path -> score(path, scores))));
  }

  @Property(tries = 50)
  void gradientAgreesWithFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Chain chain = randomChain(random);
      List<List<Integer>> paths = paths(chain, 0);
      BitSet right = new BitSet();
      random.ints(2, 0, paths.size()).forEach(path -> paths.get(path).forEach(right::set));
      examples.add(new Example(chain, right, 0.5 + i, i % 2));
    }
    Objective objective =
        new Objective(examples, new Weights(new int[] {3}, new float[] {0.7f}), 0.3);
    double[] point = random.doubles(objective.size(), -1, 1).toArray();
    double[] gradient = new double[point.length];
    objective.evaluate(point, gradient);

    for (int i = 0; i < point.length; i++) {
      double step = 1e-5;
      double slope =
          (valueAt(objective, point, i, step) - valueAt(objective, point, i, -step)) / (2 * step);
      assertThat(gradient[i]).isCloseTo(slope, within(1e-6));
    }
  }

  @Test
  void trainingLearnsWhatOnlyTransitionsCanSay() {
    // The right paths alternate between two states; no single state is better than the other.
    List<Example> examples = new ArrayList<>();
    for (int first = 0; first < 2; first++) {
      Chain chain = twoStates();
      BitSet right = new BitSet();
      right.set(first);
      right.set(first == 0 ? 3 : 4);
      examples.add(new Example(chain, right, 10, 0));
    }

    Weights weights = new Trainer(0.1, 0.001).fit(examples, Weights.NONE, () -> {});

    Chain chain = twoStates();
    double[] marginals = Inference.posterior(chain, chain.scores(weights)).marginals();
    assertThat(marginals[3] + marginals[4]).isGreaterThan(0.95);
    assertThat(marginals[0]).isCloseTo(0.5, within(0.01));
  }

  private static Chain twoStates() {
    Chain chain = new Chain();
    for (int to = 0; to < 2; to++) {
      chain.addArc(0, to, Chain.NO_FACTOR, Chain.NO_FACTOR);
    }
    chain.endLayer();
    for (int arc = 0; arc < 4; arc++) {
      chain.addArc(arc / 2, arc % 2, Chain.NO_FACTOR, chain.addFactor(new int[] {arc + 1}));
    }
    chain.endLayer();
    return chain;
  }

  private static double valueAt(Objective objective, double[] point, int index, double step) {
    double[] moved = point.clone();
    moved[index] += step;
    return objective.evaluate(moved, new double[point.length]);
  }

  private static Chain randomChain(Random random) {
    Chain chain = new Chain();
    for (int layer = 1 + random.nextInt(4); layer > 0; layer--) {
      int shared = chain.addFactor(random.ints(3, 0, FEATURES).toArray());
      for (int from : chain.frontier()) {
        for (int arcs = 1 + random.nextInt(3); arcs > 0; arcs--) {
          chain.addArc(
              from,
              random.nextInt(3),
              random.nextBoolean() ? shared : Chain.NO_FACTOR,
              chain.addFactor(random.ints(2, 0, FEATURES).toArray()));
        }
      }
      chain.endLayer();
    }
    return chain;
  }

  private static List<List<Integer>> paths(Chain chain, int node) {
    if (node >= chain.firstFinalNode()) {
      return List.of(List.of());
    }
    List<List<Integer>> paths = new ArrayList<>();
    for (int arc = 0; arc < chain.size(); arc++) {
      if (chain.arc(arc).from() == node) {
        for (List<Integer> rest : paths(chain, chain.arc(arc).to())) {
          paths.add(Stream.concat(Stream.of(arc), rest.stream()).toList());
        }
      }
    }
    return paths;
  }

  private static double score(List<Integer> path, double[] scores) {
    return path.stream().mapToDouble(arc -> scores[arc]).sum();
  }

  @Test
  void theSegmentsWithTheGreatestSummedProbabilityNeedNotBeTheLikeliestPath() {
    // Two gaps. Uncut has 0.4; a cut at the first has 0.3, and cuts at both have 0.3.
    Chain chain = new Chain();
    chain.addArc(0, 1, Chain.NO_FACTOR, Chain.NO_FACTOR);
    chain.addArc(0, 0, Chain.NO_FACTOR, Chain.NO_FACTOR);
    chain.endLayer();
    chain.addArc(1, 2, Chain.NO_FACTOR, Chain.NO_FACTOR);
    chain.addArc(0, 1, Chain.NO_FACTOR, Chain.NO_FACTOR);
    chain.addArc(0, 0, Chain.NO_FACTOR, Chain.NO_FACTOR);
    chain.endLayer();
    double[] scores = {Math.log(0.4), Math.log(0.3), 0, 0, 0};

    assertThat(Inference.bestPath(chain, scores)).containsExactly(0, 2);
    assertThat(Segments.likeliest(chain, Inference.posterior(chain, scores).marginals()))
        .containsExactly(1, 4);
  }
}
