package org.accentsandhi.internal.voice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.accentsandhi.internal.phonology.Sound;

/**
 * Finds the morae: a hidden semi-Markov model whose lengths follow the speaker's pace. It sees no
 * pitch, so the accent cannot move a boundary.
 *
 * @param kinds by {@link Segment#kind}, with silence and speech in general
 */
record Aligner(Map<String, Gaussian> kinds) {
  static final String SILENCE = "silence";
  static final String ANY = "any";

  /** Neighbouring frames are far from independent, so each counts for less than a length does. */
  private static final double PER_FRAME = 0.2;

  private static final double LENGTH_SPREAD = 0.4;

  Utterance align(Speech speech, List<Sound> morae) {
    List<Segment> segments = Segment.of(morae);
    int[] edges = edges(speech, segments);
    int[] starts = new int[morae.size() + 1];
    int[] vowels = new int[morae.size()];
    for (int i = segments.size() - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      starts[segment.mora()] = edges[i];
      if (!segment.consonant()) {
        vowels[segment.mora()] = edges[i];
      }
    }
    // Half of the fading away is the room's.
    starts[morae.size()] = (edges[segments.size() - 1] + edges[segments.size()] + 1) / 2;
    return new Utterance(speech, morae, starts, vowels);
  }

  /** The frame where each segment starts, and then where the last ends. */
  int[] edges(Speech speech, List<Segment> segments) {
    double[][] frames = speech.getCepstra();
    List<Gaussian> models = segments.stream().map(segment -> kind(segment.kind())).toList();
    List<double[]> sums = models.stream().map(model -> model.cumulative(frames)).toList();
    double[] silence = kind(SILENCE).cumulative(frames);
    double usual = models.stream().mapToDouble(model -> model.length).sum();
    double voiced = speech.voicedSeconds / Signals.STEP;
    int[] rough = best(models, sums, silence, Math.max(0.6, 1.15 * voiced / usual));
    return best(models, sums, silence, (rough[models.size()] - rough[0]) / usual);
  }

  private Gaussian kind(String name) {
    return Objects.requireNonNull(kinds.getOrDefault(name, kinds.get(ANY)));
  }

  private static int[] best(
      List<Gaussian> models, List<double[]> sums, double[] silence, double pace) {
    int last = silence.length - 1;
    int[][] from = new int[models.size()][last + 1];
    double[] scores = Arrays.stream(silence).map(sum -> PER_FRAME * sum).toArray();
    for (int s = 0; s < models.size(); s++) {
      double[] lengths = lengths(pace * models.get(s).length);
      double[] sum = sums.get(s);
      double[] next = new double[last + 1];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int end = 1; end <= last; end++) {
        for (int start = Math.max(0, end - lengths.length + 1); start < end; start++) {
          double score = scores[start] + PER_FRAME * (sum[end] - sum[start]) + lengths[end - start];
          if (score > next[end]) {
            next[end] = score;
            from[s][end] = start;
          }
        }
      }
      scores = next;
    }
    int end = last;
    for (int t = 0; t < last; t++) {
      end = scores[t] - PER_FRAME * silence[t] > scores[end] - PER_FRAME * silence[end] ? t : end;
    }
    int[] edges = new int[models.size() + 1];
    edges[models.size()] = end;
    for (int s = models.size() - 1; s >= 0; s--) {
      edges[s] = from[s][edges[s + 1]];
    }
    return edges;
  }

  /** The log score of each length, in frames. */
  private static double[] lengths(double usual) {
    return IntStream.range(0, (int) (4 * usual) + 12)
        .mapToDouble(frames -> Math.log(frames / usual) / LENGTH_SPREAD)
        .map(z -> -z * z / 2)
        .toArray();
  }
}
