package org.accentsandhi.internal.voice;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Arithmetic on samples and curves. */
final class Signals {
  /** Every recording is analysed at the lowest rate taken, so that its own does not matter. */
  static final int RATE = 8000;

  /** The seconds from one frame to the next. Frame i is centred on i times this. */
  static final double STEP = 0.01;

  static final int HOP = 80;

  private static final int LOBES = 8;
  private static final int PHASES = 256;
  private static final double[] KERNEL =
      IntStream.rangeClosed(0, LOBES * PHASES)
          .mapToDouble(i -> Math.PI * i / PHASES)
          .map(x -> x == 0 ? 1 : Math.sin(x) / x * (0.5 + 0.5 * Math.cos(x / LOBES)))
          .toArray();

  private Signals() {}

  /** The samples at {@link #RATE}, without offset or rumble. */
  static float[] narrow(float[] samples, double rate) {
    double stride = rate / RATE;
    double lobe = Math.max(1, stride) / 0.92;
    float[] out = new float[(int) (samples.length / stride)];
    for (int i = 0; i < out.length; i++) {
      double centre = i * stride;
      double sum = 0;
      for (int j = (int) Math.ceil(centre - LOBES * lobe); j <= centre + LOBES * lobe; j++) {
        float sample = samples[Math.max(0, Math.min(samples.length - 1, j))];
        sum += sample * KERNEL[(int) (Math.abs(j - centre) / lobe * PHASES)];
      }
      out[i] = (float) (sum / lobe);
    }
    highPass(out);
    highPass(out);
    return out;
  }

  /** One pole at about 50 Hz. */
  private static void highPass(float[] samples) {
    float before = at(samples, 0);
    float passed = 0;
    for (int i = 0; i < samples.length; i++) {
      passed = 0.96f * (passed + samples[i] - before);
      before = samples[i];
      samples[i] = passed;
    }
  }

  /** A sample, or silence outside the recording. */
  static float at(float[] samples, int index) {
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }

  /** A curve between its points, level beyond its ends. */
  static double between(double[] curve, double position) {
    double inside = Math.max(0, Math.min(curve.length - 1, position));
    int left = (int) inside;
    return curve[left]
        + (inside - left) * (curve[Math.min(left + 1, curve.length - 1)] - curve[left]);
  }

  static float peak(float[] samples) {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  /** The value that this share of the values lies below. There must be one at least. */
  static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return between(sorted, share * (sorted.length - 1));
  }

  static double semitones(double hertz) {
    return 12 * Math.log(hertz) / Math.log(2);
  }

  static double hertz(double semitones) {
    return Math.pow(2, semitones / 12);
  }
}
