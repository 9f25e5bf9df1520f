package org.accentsandhi.internal.crf;

import java.util.BitSet;

/**
 * A chain and its right answer, which any path wholly within a set of arcs reaches.
 *
 * @param weight how much the example counts
 * @param domain 0 for data like the users' text. Any other number gives the example's features a
 *     second weight for that domain alone, which takes up its habits and is not kept
 */
public record Example(Chain chain, BitSet right, double weight, int domain) {
  /** Whether any path reaches the right answer. */
  public boolean isReachable() {
    double[] scores = Inference.only(new double[chain.size()], right::get);
    return Inference.posterior(chain, scores).logPartition() > Double.NEGATIVE_INFINITY;
  }

  /** Whether some arc is wrong, so that there is something to learn. */
  public boolean isInformative() {
    return right.cardinality() < chain.size();
  }
}
