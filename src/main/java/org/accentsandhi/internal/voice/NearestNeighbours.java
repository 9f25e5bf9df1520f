package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accentsandhi.internal.phonology.Sound;

/**
 * The baseline, from Mitsubishi Electric's paper: the 30 nearest contours of as many morae vote. A
 * contour is log F0 around its mean, at two points of each consonant and vowel, 0 without voice.
 */
final class NearestNeighbours {
  private static final int VOTERS = 30;

  private final List<Pattern> patterns;

  private record Pattern(List<Sound> morae, List<Double> points, int nucleus) {}

  NearestNeighbours(List<Clip> clips, Aligner aligner) {
    patterns =
        clips.stream()
            .map(
                clip ->
                    new Pattern(
                        clip.morae(),
                        points(aligner.align(clip.speech(), clip.morae())),
                        clip.nucleus()))
            .toList();
  }

  /** Every type, by votes; ties go to the nearer, and then to flat and the later nucleus. */
  List<Integer> rank(Utterance utterance) {
    Pattern heard = new Pattern(utterance.morae, points(utterance), 0);
    int count = utterance.morae.size();
    List<Integer> votes =
        patterns.stream()
            .filter(pattern -> pattern.morae.size() == count)
            .map(pattern -> Map.entry(distance(heard, pattern), pattern.nucleus))
            .sorted(Map.Entry.comparingByKey())
            .limit(VOTERS)
            .map(Map.Entry::getValue)
            .toList();
    return Stream.concat(
            votes.stream(), IntStream.range(0, count).mapToObj(i -> (count - i) % count))
        .distinct()
        .sorted(Comparator.comparingInt(type -> -Collections.frequency(votes, type)))
        .toList();
  }

  /** The paper weighs a mora more where its sounds differ in kind, but does not say by how much. */
  private static double distance(Pattern a, Pattern b) {
    double sum = 0;
    for (int i = 0; i < a.points.size(); i++) {
      Sound one = a.morae.get(i / 4);
      Sound other = b.morae.get(i / 4);
      boolean alike =
          one.isVoiceless() == other.isVoiceless() && one.isSpecial() == other.isSpecial();
      double off = a.points.get(i) - b.points.get(i);
      sum += (alike ? 1 : 1.5) * off * off;
    }
    return sum;
  }

  private static List<Double> points(Utterance utterance) {
    double[] pitch = utterance.speech.pitch();
    double mean = Arrays.stream(pitch).filter(Double::isFinite).average().orElseThrow();
    List<Double> points = new ArrayList<>();
    for (int mora = 0; mora < utterance.morae.size(); mora++) {
      int start = utterance.starts[mora];
      int end = utterance.starts[mora + 1];
      int vowel = utterance.vowels[mora] > start ? utterance.vowels[mora] : (start + end) / 2;
      for (int frame :
          new int[] {
            (3 * start + vowel) / 4,
            (start + 3 * vowel) / 4,
            (3 * vowel + end) / 4,
            (vowel + 3 * end) / 4
          }) {
        points.add(Double.isNaN(pitch[frame]) ? 0 : pitch[frame] - mean);
      }
    }
    return points;
  }
}
