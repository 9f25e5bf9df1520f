package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Learns the aligner from readings alone: from morae of equal length, by aligning and refitting.
 */
final class AlignerTrainer {
  private static final int ROUNDS = 4;

  private AlignerTrainer() {}

  static Aligner train(List<Clip> clips) {
    Aligner aligner = fit(clips, AlignerTrainer::even);
    for (int round = 0; round < ROUNDS; round++) {
      aligner = fit(clips, aligner::edges);
    }
    return aligner;
  }

  private static Aligner fit(List<Clip> clips, BiFunction<Speech, List<Segment>, int[]> aligner) {
    Map<String, List<double[][]>> stretches = new TreeMap<>();
    List<double[][]> silences = new ArrayList<>();
    for (Clip clip : clips) {
      List<Segment> segments = Segment.of(clip.morae());
      int[] edges = aligner.apply(clip.speech(), segments);
      double[][] frames = clip.speech().getCepstra();
      for (int s = 0; s < segments.size(); s++) {
        if (edges[s] < edges[s + 1]) {
          stretches
              .computeIfAbsent(segments.get(s).kind(), unseen -> new ArrayList<>())
              .add(Arrays.copyOfRange(frames, edges[s], edges[s + 1]));
        }
      }
      // Farther out lies mostly padding, which is quieter than any room.
      int end = edges[segments.size()];
      silences.add(Arrays.copyOfRange(frames, Math.max(0, edges[0] - 20), edges[0]));
      silences.add(Arrays.copyOfRange(frames, end, Math.min(frames.length, end + 20)));
    }
    Gaussian any = Gaussian.fit(stretches.values().stream().flatMap(List::stream).toList(), null);
    Map<String, Gaussian> kinds = new TreeMap<>();
    kinds.put(Aligner.ANY, any);
    kinds.put(Aligner.SILENCE, Gaussian.fit(silences, any));
    stretches.forEach((kind, found) -> kinds.put(kind, Gaussian.fit(found, any)));
    return new Aligner(kinds);
  }

  private static int[] even(Speech speech, List<Segment> segments) {
    double[][] frames = speech.getCepstra();
    double loudest = Arrays.stream(frames).mapToDouble(frame -> frame[0]).max().orElseThrow();
    int[] loud =
        IntStream.range(0, frames.length).filter(t -> frames[t][0] > loudest - 5).toArray();
    int length = loud[loud.length - 1] + 1 - loud[0];
    List<Integer> morae = segments.stream().map(Segment::mora).toList();
    int count = morae.get(morae.size() - 1) + 1;
    int[] edges = new int[segments.size() + 1];
    for (int s = 0; s < segments.size(); s++) {
      int mora = morae.get(s);
      double within = (double) (s - morae.indexOf(mora)) / Collections.frequency(morae, mora);
      edges[s] = loud[0] + (int) ((mora + within) * length / count);
    }
    edges[segments.size()] = loud[0] + length;
    return edges;
  }
}
