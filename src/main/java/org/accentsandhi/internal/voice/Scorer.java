package org.accentsandhi.internal.voice;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Scores each type from its features through one hidden layer; a softmax compares the scores. */
final class Scorer {
  private static final int HIDDEN = 24;

  /** A hidden unit has a weight for each feature, then a bias, then its weight in the score. */
  private static final int STRIDE = Contour.FEATURES + 2;

  private static final float DECAY = 1e-3f;

  final float[] weights;

  Scorer(float[] weights) {
    this.weights = weights;
  }

  static Scorer random(Random random) {
    float[] weights = new float[HIDDEN * STRIDE];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) (0.1 * random.nextGaussian());
    }
    return new Scorer(weights);
  }

  /** One scorer whose score is the mean of theirs. */
  static Scorer mean(List<Scorer> scorers) {
    FloatBuffer all =
        FloatBuffer.allocate(scorers.stream().mapToInt(scorer -> scorer.weights.length).sum());
    scorers.forEach(scorer -> all.put(scorer.weights));
    float[] weights = all.array();
    for (int i = STRIDE - 1; i < weights.length; i += STRIDE) {
      weights[i] /= scorers.size();
    }
    return new Scorer(weights);
  }

  double[] probabilities(float[][] types) {
    return softmax(Arrays.stream(types).map(this::hidden).toArray(float[][]::new));
  }

  /** Takes one step up the gradient of the right type's log probability. */
  void learn(float[][] types, int right, float rate) {
    float[][] hidden = Arrays.stream(types).map(this::hidden).toArray(float[][]::new);
    double[] probabilities = softmax(hidden);
    for (int type = 0; type < types.length; type++) {
      float step = rate * (float) ((type == right ? 1 : 0) - probabilities[type]);
      for (int unit = 0; unit < hidden[type].length; unit++) {
        if (hidden[type][unit] > 0) {
          int at = unit * STRIDE;
          float inner = step * weights[at + STRIDE - 1];
          for (int k = 0; k < Contour.FEATURES; k++) {
            weights[at + k] += inner * types[type][k];
          }
          weights[at + STRIDE - 2] += inner;
          weights[at + STRIDE - 1] += step * hidden[type][unit];
        }
      }
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= 1 - rate * DECAY;
    }
  }

  private float[] hidden(float[] features) {
    float[] hidden = new float[weights.length / STRIDE];
    for (int unit = 0; unit < hidden.length; unit++) {
      float sum = weights[unit * STRIDE + STRIDE - 2];
      for (int k = 0; k < features.length; k++) {
        sum += weights[unit * STRIDE + k] * features[k];
      }
      hidden[unit] = Math.max(0, sum);
    }
    return hidden;
  }

  private double[] softmax(float[][] hidden) {
    double[] scores = new double[hidden.length];
    for (int type = 0; type < scores.length; type++) {
      for (int unit = 0; unit < hidden[type].length; unit++) {
        scores[type] += hidden[type][unit] * weights[unit * STRIDE + STRIDE - 1];
      }
    }
    double best = Arrays.stream(scores).max().orElseThrow();
    double[] odds = Arrays.stream(scores).map(score -> Math.exp(score - best)).toArray();
    double sum = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(odd -> odd / sum).toArray();
  }
}
