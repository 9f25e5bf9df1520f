package org.accentsandhi.internal.voice;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the aligner sees of each frame: the spectrum's shape, loudness, voicing, and their change.
 */
final class Cepstra {
  private static final int BANDS = 16;
  private static final int SHAPES = 9;
  static final int SIZE = 2 * (SHAPES + 1);

  /** What lies 50 dB below the loudest band counts as silence, whatever the room and the level. */
  private static final double FLOOR = 1e-5;

  /** The frames at either end that no mora reaches. */
  private static final int FAR = 15;

  private static final double[][] COSINES = new double[SHAPES][BANDS];

  static {
    for (int k = 0; k < SHAPES; k++) {
      for (int band = 0; band < BANDS; band++) {
        COSINES[k][band] = Math.cos(Math.PI * k * (band + 0.5) / BANDS) / BANDS;
      }
    }
  }

  private Cepstra() {}

  static double[][] of(Speech speech) {
    double[][] bands =
        IntStream.range(0, BANDS).mapToObj(band -> energy(speech, band)).toArray(double[][]::new);
    double loudest = Arrays.stream(bands).flatMapToDouble(Arrays::stream).max().orElseThrow();
    int length = speech.frames.size();
    double[][] vectors = new double[length][SIZE];
    for (int t = 0; t < length; t++) {
      for (int band = 0; band < BANDS; band++) {
        double log = Math.log(bands[band][t] / (loudest + Double.MIN_NORMAL) + FLOOR);
        for (int k = 0; k < SHAPES; k++) {
          vectors[t][k] += log * COSINES[k][band];
        }
      }
      vectors[t][SHAPES] = speech.frames.get(t).isVoiced() ? 1 : 0;
    }
    for (int t = 0; t < length; t++) {
      for (int k = 0; k <= SHAPES; k++) {
        vectors[t][SHAPES + 1 + k] =
            vectors[Math.min(length - 1, t + 1)][k] - vectors[Math.max(0, t - 1)][k];
      }
    }
    return vectors;
  }

  /** The energy of each frame in a band of the mel scale, less the room's own. */
  private static double[] energy(Speech speech, int band) {
    double centre = hertz(band);
    double width = 0.6 * (hertz(band + 1) - hertz(band - 1));
    float[] passed = bandPass(bandPass(speech.samples, centre, width), centre, width);
    double[] energy = new double[speech.frames.size()];
    for (int i = 0; i < passed.length; i++) {
      int frame = i / Signals.HOP;
      double share = (double) (i % Signals.HOP) / Signals.HOP;
      double square = (double) passed[i] * passed[i];
      energy[frame] += (1 - share) * square;
      energy[Math.min(frame + 1, energy.length - 1)] += share * square;
    }
    double room = room(speech, energy);
    // The tilt makes up for the fall of a voice's spectrum.
    return Arrays.stream(energy).map(e -> Math.max(0, e - room) * (1 + centre / 300)).toArray();
  }

  /**
   * Enough to cover the room's noise, measured far from the voice, or else where it is quietest.
   */
  private static double room(Speech speech, double[] energy) {
    int[] recorded =
        IntStream.range(0, energy.length)
            .filter(t -> speech.frames.get(t).level() > -100)
            .toArray();
    int[] far = Arrays.stream(recorded).filter(t -> t < FAR || t >= energy.length - FAR).toArray();
    double noise =
        far.length >= FAR
            ? Signals.quantile(Arrays.stream(far).mapToDouble(t -> energy[t]), 0.5)
            : Signals.quantile(Arrays.stream(recorded).mapToDouble(t -> energy[t]), 0.08);
    return 3
        * (far.length >= FAR
            ? noise
            : Math.min(noise, 0.1 * Arrays.stream(energy).average().orElseThrow()));
  }

  private static double hertz(int band) {
    return 700 * (Math.pow(1.113, band + 2) - 1) * 0.95;
  }

  private static float[] bandPass(float[] in, double centre, double width) {
    double alpha = Math.tan(Math.PI * width / Signals.RATE);
    double turn = 2 * Math.cos(2 * Math.PI * centre / Signals.RATE);
    float[] out = new float[in.length];
    double last = 0;
    double before = 0;
    for (int i = 2; i < in.length; i++) {
      // The constant keeps silence from decaying into denormal numbers, which are slow.
      double next =
          (alpha * (in[i] - in[i - 2]) + turn * last - (1 - alpha) * before) / (1 + alpha) + 1e-15;
      before = last;
      last = next;
      out[i] = (float) next;
    }
    return out;
  }
}
