package org.accentsandhi.internal.voice;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sound and the length of one kind of segment. */
final class Gaussian {
  /** A kind is learnt as if it had this many more frames of speech in general. */
  private static final int BORROWED = 20;

  final float[] mean;
  final float[] variance;

  /** Its usual length in frames. */
  final float length;

  private final double constant;

  Gaussian(float[] mean, float[] variance, float length) {
    this.mean = mean;
    this.variance = variance;
    this.length = length;
    constant = IntStream.range(0, mean.length).mapToDouble(k -> Math.log(variance[k])).sum();
  }

  /** Fits stretches of frames, leaning toward a wider model where they are few. */
  static Gaussian fit(List<double[][]> stretches, @Nullable Gaussian wider) {
    double[] sum = new double[Cepstra.SIZE];
    double[] squares = new double[Cepstra.SIZE];
    int frames = 0;
    for (double[][] stretch : stretches) {
      frames += stretch.length;
      for (double[] frame : stretch) {
        for (int k = 0; k < sum.length; k++) {
          sum[k] += frame[k];
          squares[k] += frame[k] * frame[k];
        }
      }
    }
    float[] mean = new float[sum.length];
    float[] variance = new float[sum.length];
    for (int k = 0; k < sum.length; k++) {
      mean[k] = (float) (sum[k] / frames);
      double own = Math.max(1e-6, squares[k] / frames - mean[k] * mean[k]);
      // Other voices and rooms vary more than the training set shows, so no variance gets small.
      variance[k] =
          (float)
              (wider == null
                  ? own
                  : (frames * own + BORROWED * wider.variance[k]) / (frames + BORROWED)
                      + 0.1 * wider.variance[k]);
    }
    return new Gaussian(mean, variance, (float) frames / stretches.size());
  }

  /** The running sums of the frames' log densities, from 0. */
  double[] cumulative(double[][] frames) {
    double[] sums = new double[frames.length + 1];
    for (int t = 0; t < frames.length; t++) {
      double distance = constant;
      for (int k = 0; k < mean.length; k++) {
        double off = frames[t][k] - mean[k];
        distance += off * off / variance[k];
      }
      sums[t + 1] = sums[t] - distance / 2;
    }
    return sums;
  }
}
