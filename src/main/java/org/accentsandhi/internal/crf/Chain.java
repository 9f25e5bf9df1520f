package org.accentsandhi.internal.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Layers of arcs between states, starting from state 0. A path takes one arc of each layer, and its
 * score is the sum of its arcs' factors. A factor is a bag of features, and arcs may share one.
 */
public final class Chain {
  /** An arc has up to two factors; this stands for an absent one. */
  public static final int NO_FACTOR = -1;

  private final List<int[]> factors = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private int[] states = new int[16];
  private int nodes = 1;
  private int frontier;
  private int frontierEnd = 1;

  /** An arc between two nodes, which are numbered so that arcs only lead upward. */
  record Arc(int from, int to, int emission, int transition) {}

  /** Registers a bag of features and returns its number. */
  public int addFactor(int[] features) {
    factors.add(features);
    return factors.size() - 1;
  }

  /** The states that the layers so far can end in. */
  public int[] frontier() {
    return Arrays.copyOfRange(states, frontier, frontierEnd);
  }

  /** Adds an arc, from a state of the {@link #frontier}, to the current layer. */
  public void addArc(int fromState, int toState, int emission, int transition) {
    int from = find(fromState, frontier, frontierEnd);
    if (from < 0) {
      throw new IllegalArgumentException("no path reaches state " + fromState);
    }
    int to = find(toState, frontierEnd, nodes);
    if (to < 0) {
      if (nodes == states.length) {
        states = Arrays.copyOf(states, 2 * nodes);
      }
      to = nodes++;
      states[to] = toState;
    }
    arcs.add(new Arc(from, to, emission, transition));
  }

  public void endLayer() {
    frontier = frontierEnd;
    frontierEnd = nodes;
  }

  /** Whether a state is on the {@link #frontier}. */
  public boolean reaches(int state) {
    return find(state, frontier, frontierEnd) >= 0;
  }

  /** The factors of an arc, either of which may be {@link #NO_FACTOR}. */
  public int[] factorsOf(int arc) {
    return new int[] {arcs.get(arc).emission, arcs.get(arc).transition};
  }

  public int size() {
    return arcs.size();
  }

  /** The state that an arc leads to, if it is in the last layer; else -1. */
  public int finalState(int arc) {
    int to = arcs.get(arc).to;
    return to >= frontier ? states[to] : -1;
  }

  /** The score of each arc under these weights. */
  public double[] scores(Weights weights) {
    return arcScores(weights.sums(factors));
  }

  double[] arcScores(double[] byFactor) {
    double[] scores = new double[arcs.size()];
    for (int i = 0; i < scores.length; i++) {
      Arc arc = arcs.get(i);
      scores[i] =
          (arc.emission < 0 ? 0 : byFactor[arc.emission])
              + (arc.transition < 0 ? 0 : byFactor[arc.transition]);
    }
    return scores;
  }

  int state(int node) {
    return states[node];
  }

  List<int[]> factors() {
    return factors;
  }

  Arc arc(int index) {
    return arcs.get(index);
  }

  int nodes() {
    return nodes;
  }

  int firstFinalNode() {
    return frontier;
  }

  private int find(int state, int start, int end) {
    for (int node = start; node < end; node++) {
      if (states[node] == state) {
        return node;
      }
    }
    return -1;
  }
}
