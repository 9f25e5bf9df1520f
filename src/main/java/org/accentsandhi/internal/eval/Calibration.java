package org.accentsandhi.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How well confidence foretells the share of phrases that are right. */
public final class Calibration {
  private static final int BINS = 10;

  private final Map<Integer, Bin> bins = new TreeMap<>();

  /** The phrases whose confidence lies between two bounds, and the sum of their confidences. */
  public record Bin(double from, double to, double sum, Share right) {
    public double confidence() {
      return sum / right.whole();
    }

    private Bin plus(Bin other) {
      return new Bin(from, to, sum + other.sum, right.plus(other.right));
    }
  }

  void add(double confidence, boolean right) {
    int bin = Math.min(BINS - 1, (int) (confidence * BINS));
    bins.merge(
        bin,
        new Bin((double) bin / BINS, (bin + 1.0) / BINS, confidence, Share.of(right)),
        Bin::plus);
  }

  /** The bins that hold a phrase, least sure first. */
  public List<Bin> bins() {
    return List.copyOf(bins.values());
  }

  /** The expected calibration error, from 0 to 1: the bins' mean gap, weighted by their size. */
  public double error() {
    double gaps =
        bins.values().stream().mapToDouble(bin -> Math.abs(bin.sum - bin.right.part())).sum();
    return gaps / Math.max(1, bins.values().stream().mapToLong(bin -> bin.right.whole()).sum());
  }
}
