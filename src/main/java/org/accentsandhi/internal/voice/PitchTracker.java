package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Tracks F0: the peaks of each frame's normalised cross-correlation, joined by the best path. */
final class PitchTracker {
  private static final int SHORTEST = Signals.RATE / 650;
  private static final int LONGEST = Signals.RATE / 55;
  private static final int WINDOW = 160;
  private static final int MOST_PEAKS = 8;
  private static final double VOICING = 0.5;
  private static final double PER_OCTAVE_DOWN = 0.04;
  private static final double PER_OCTAVE_JUMPED = 1.2;
  private static final double PER_ONSET = 0.25;

  private PitchTracker() {}

  static List<Frame> track(float[] samples) {
    float[] smooth = new float[samples.length];
    for (int i = 0; i < smooth.length; i++) {
      // Without the upper formants a peak is wide enough to be found at whole lags.
      for (int j = -2; j <= 2; j++) {
        smooth[i] += Signals.at(samples, i + j) * (3 - Math.abs(j)) / 9;
      }
    }
    List<List<Frame>> options = new ArrayList<>();
    for (int centre = 0; centre <= samples.length; centre += Signals.HOP) {
      options.add(options(smooth, centre));
    }
    double quiet = quiet(options.stream().map(frame -> frame.get(0)).toList());
    options.replaceAll(frame -> frame.get(0).level() < quiet ? frame.subList(0, 1) : frame);
    List<Frame> first = bestPath(options, 0);
    if (first.stream().noneMatch(Frame::isVoiced)) {
      return first;
    }
    return bestPath(
        options,
        Signals.quantile(first.stream().filter(Frame::isVoiced).mapToDouble(Frame::hertz), 0.5));
  }

  /** The level below which a period is the room's hum or echo. A click does not count as loud. */
  private static double quiet(List<Frame> frames) {
    double loudest =
        frames.stream().filter(f -> f.clarity() > 0.8).mapToDouble(Frame::level).max().orElse(0);
    double room = Signals.quantile(frames.stream().mapToDouble(Frame::level), 0.1);
    double under = frames.size() * Signals.STEP > 1.5 ? 10 : 24;
    return Math.max(loudest - 36, Math.min(room + 4, loudest - under));
  }

  /** No voice, and then the likeliest periods. */
  private static List<Frame> options(float[] samples, int centre) {
    int reach = (WINDOW + LONGEST) / 2 + 2;
    float[] near = new float[2 * reach];
    double[] energy = new double[near.length + 1];
    for (int i = 0; i < near.length; i++) {
      near[i] = Signals.at(samples, centre - reach + i);
      energy[i + 1] = energy[i] + (double) near[i] * near[i];
    }
    double level =
        10 * Math.log10((energy[reach + WINDOW / 2] - energy[reach - WINDOW / 2]) / WINDOW + 1e-14);
    double[] likeness = new double[LONGEST + 2];
    for (int lag = SHORTEST - 1; lag < likeness.length; lag++) {
      int a = reach - (WINDOW + lag) / 2;
      int b = a + lag;
      float sum = 0;
      for (int i = 0; i < WINDOW; i++) {
        sum += near[a + i] * near[b + i];
      }
      likeness[lag] =
          sum
              / Math.sqrt(
                  (energy[a + WINDOW] - energy[a]) * (energy[b + WINDOW] - energy[b]) + 1e-28);
    }
    List<Frame> peaks = new ArrayList<>();
    for (int lag = SHORTEST; lag <= LONGEST; lag++) {
      double left = likeness[lag - 1];
      double right = likeness[lag + 1];
      if (likeness[lag] > 0.3 && likeness[lag] > left && likeness[lag] >= right) {
        double shift = (left - right) / (2 * (left - 2 * likeness[lag] + right));
        peaks.add(
            new Frame(
                Signals.RATE / (lag + shift), likeness[lag] - (left - right) * shift / 4, level));
      }
    }
    peaks.sort(Comparator.comparingDouble(peak -> -merit(peak, 0)));
    peaks.add(0, new Frame(0, peaks.isEmpty() ? 0 : peaks.get(0).clarity(), level));
    return List.copyOf(peaks.subList(0, Math.min(peaks.size(), MOST_PEAKS + 1)));
  }

  /** Once the speaker's usual pitch is known, what lies far from it is doubted. */
  private static double merit(Frame frame, double usual) {
    if (!frame.isVoiced()) {
      return VOICING;
    }
    double far = usual == 0 ? 0 : Math.max(0, octaves(frame.hertz(), usual) - 0.75);
    return frame.clarity() - PER_OCTAVE_DOWN * octaves(frame.hertz(), 650) - far;
  }

  private static double cost(Frame from, Frame to) {
    if (from.isVoiced() && to.isVoiced()) {
      return PER_OCTAVE_JUMPED * octaves(from.hertz(), to.hertz());
    }
    return from.isVoiced() == to.isVoiced() ? 0 : PER_ONSET;
  }

  private static double octaves(double a, double b) {
    return Math.abs(Signals.semitones(a / b)) / 12;
  }

  private static List<Frame> bestPath(List<List<Frame>> options, double usual) {
    int[][] back = new int[options.size()][MOST_PEAKS + 1];
    double[] scores = {0};
    List<Frame> before = List.of(new Frame(0, 0, 0));
    for (int t = 0; t < options.size(); t++) {
      List<Frame> now = options.get(t);
      double[] next = new double[now.size()];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < next.length; i++) {
        double merit = merit(now.get(i), usual);
        for (int j = 0; j < scores.length; j++) {
          double score = scores[j] + merit - cost(before.get(j), now.get(i));
          if (score > next[i]) {
            next[i] = score;
            back[t][i] = j;
          }
        }
      }
      scores = next;
      before = now;
    }
    Frame[] path = new Frame[options.size()];
    for (int t = path.length - 1, i = 0; t >= 0; i = back[t][i], t--) {
      path[t] = options.get(t).get(i);
    }
    return List.of(path);
  }
}
