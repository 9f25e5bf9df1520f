package org.accentsandhi.internal.crf;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Forward-backward and Viterbi over a chain. An arc that scores negative infinity is forbidden. */
public final class Inference {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private Inference() {}

  /**
   * How likely the paths of a chain are.
   *
   * @param logPartition the logarithm of the summed weight of all paths
   * @param marginals the probability that a path takes each arc
   */
  @SuppressWarnings("ArrayRecordComponent") // Boxing would slow the inner loop of training.
  public record Posterior(double logPartition, double[] marginals) {}

  public static Posterior posterior(Chain chain, double[] scores) {
    double[] forward = new double[chain.nodes()];
    Arrays.fill(forward, 1, forward.length, NEVER);
    for (int i = 0; i < scores.length; i++) {
      Chain.Arc arc = chain.arc(i);
      forward[arc.to()] = logSum(forward[arc.to()], forward[arc.from()] + scores[i]);
    }
    double logPartition = NEVER;
    for (int node = chain.firstFinalNode(); node < forward.length; node++) {
      logPartition = logSum(logPartition, forward[node]);
    }
    double[] backward = new double[chain.nodes()];
    Arrays.fill(backward, 0, chain.firstFinalNode(), NEVER);
    double[] marginals = new double[scores.length];
    for (int i = scores.length - 1; i >= 0 && logPartition > NEVER; i--) {
      Chain.Arc arc = chain.arc(i);
      double onward = scores[i] + backward[arc.to()];
      backward[arc.from()] = logSum(backward[arc.from()], onward);
      marginals[i] = Math.exp(forward[arc.from()] + onward - logPartition);
    }
    return new Posterior(logPartition, marginals);
  }

  /** The arcs of the best path, in order. Of equal paths, the one through earlier arcs. */
  public static int[] bestPath(Chain chain, double[] scores) {
    double[] best = new double[chain.nodes()];
    int[] through = new int[chain.nodes()];
    int[] depth = new int[chain.nodes()];
    Arrays.fill(best, 1, best.length, NEVER);
    for (int i = 0; i < scores.length; i++) {
      Chain.Arc arc = chain.arc(i);
      if (best[arc.from()] + scores[i] > best[arc.to()]) {
        best[arc.to()] = best[arc.from()] + scores[i];
        through[arc.to()] = i;
        depth[arc.to()] = depth[arc.from()] + 1;
      }
    }
    int node = chain.firstFinalNode();
    for (int other = node + 1; other < best.length; other++) {
      node = best[other] > best[node] ? other : node;
    }
    int[] path = new int[depth[node]];
    for (int i = path.length - 1; i >= 0; i--) {
      path[i] = through[node];
      node = chain.arc(path[i]).from();
    }
    return path;
  }

  /** The scores with every arc outside a set forbidden. */
  public static double[] only(double[] scores, IntPredicate allowed) {
    double[] kept = new double[scores.length];
    Arrays.setAll(kept, arc -> allowed.test(arc) ? scores[arc] : NEVER);
    return kept;
  }

  private static double logSum(double a, double b) {
    if (a == NEVER || b == NEVER) {
      return Math.max(a, b);
    }
    return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
  }
}
