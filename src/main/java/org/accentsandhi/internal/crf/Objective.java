package org.accentsandhi.internal.crf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The log-likelihood of the examples, less a penalty on the squared weights. An example's
 * likelihood is the summed probability of all its right paths. The parameters are corrections to a
 * prior, so the penalty pulls toward that.
 */
final class Objective {
  /**
   * The examples are summed in this many parts whatever the machine, so the sum is reproducible.
   */
  private static final int PARTS = 2;

  private final List<Indexed> examples = new ArrayList<>();
  private final Map<Long, Integer> index = new HashMap<>();
  private final double penalty;

  @SuppressWarnings("ArrayRecordComponent") // Boxing would slow the inner loop.
  private record Indexed(Example example, int[][] factors, double[] prior) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Part(double value, double[] gradient) {}

  Objective(List<Example> examples, Weights prior, double penalty) {
    this.penalty = penalty;
    for (Example example : examples) {
      List<int[]> factors = example.chain().factors();
      this.examples.add(
          new Indexed(
              example,
              factors.stream().map(keys -> indices(keys, example.domain())).toArray(int[][]::new),
              factors.stream().mapToDouble(prior::sum).toArray()));
    }
  }

  int size() {
    return index.size();
  }

  /** The learnt corrections by feature, without those of single domains. */
  Map<Integer, Double> shared(double[] parameters) {
    Map<Integer, Double> shared = new HashMap<>();
    index.forEach(
        (key, parameter) -> {
          if (key >> Integer.SIZE == 0) {
            shared.put(key.intValue(), parameters[parameter]);
          }
        });
    return shared;
  }

  /** Returns the value, and writes the gradient. */
  double evaluate(double[] parameters, double[] gradient) {
    List<Part> parts =
        IntStream.range(0, PARTS).parallel().mapToObj(part -> sum(part, parameters)).toList();
    double value = 0;
    for (int i = 0; i < parameters.length; i++) {
      value -= penalty * parameters[i] * parameters[i] / 2;
      gradient[i] = -penalty * parameters[i];
    }
    for (Part part : parts) {
      value += part.value;
      for (int i = 0; i < gradient.length; i++) {
        gradient[i] += part.gradient[i];
      }
    }
    return value;
  }

  private Part sum(int part, double[] parameters) {
    double[] gradient = new double[parameters.length];
    double value = 0;
    for (int i = part; i < examples.size(); i += PARTS) {
      value += add(examples.get(i), parameters, gradient);
    }
    return new Part(value, gradient);
  }

  private static double add(Indexed indexed, double[] parameters, double[] gradient) {
    Chain chain = indexed.example.chain();
    double[] byFactor = indexed.prior.clone();
    for (int factor = 0; factor < byFactor.length; factor++) {
      for (int feature : indexed.factors[factor]) {
        byFactor[factor] += parameters[feature];
      }
    }
    double[] scores = chain.arcScores(byFactor);
    Inference.Posterior all = Inference.posterior(chain, scores);
    Inference.Posterior right =
        Inference.posterior(chain, Inference.only(scores, indexed.example.right()::get));
    double[] shortfall = new double[byFactor.length];
    for (int i = 0; i < scores.length; i++) {
      double difference = indexed.example.weight() * (right.marginals()[i] - all.marginals()[i]);
      Chain.Arc arc = chain.arc(i);
      if (arc.emission() != Chain.NO_FACTOR) {
        shortfall[arc.emission()] += difference;
      }
      if (arc.transition() != Chain.NO_FACTOR) {
        shortfall[arc.transition()] += difference;
      }
    }
    for (int factor = 0; factor < shortfall.length; factor++) {
      for (int feature : indexed.factors[factor]) {
        gradient[feature] += shortfall[factor];
      }
    }
    return indexed.example.weight() * (right.logPartition() - all.logPartition());
  }

  private int[] indices(int[] keys, int domain) {
    int[] indices = new int[domain == 0 ? keys.length : 2 * keys.length];
    for (int i = 0; i < indices.length; i++) {
      long key =
          (i < keys.length ? 0 : (long) domain << Integer.SIZE)
              | Integer.toUnsignedLong(keys[i % keys.length]);
      indices[i] = index.computeIfAbsent(key, unseen -> index.size());
    }
    return indices;
  }
}
