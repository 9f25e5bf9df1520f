package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns the scorer. Two speakers would teach it their habits, so each pass varies every clip's
 * range, slope and timing, and adds invented melodies on the same morae.
 */
final class ScorerTrainer {
  private static final int PASSES = 16;
  private static final int MEMBERS = 4;
  private static final float RATE = 0.02f;
  private static final double INVENTED = 0.4;

  private record Lesson(Contour contour, int right) {}

  private ScorerTrainer() {}

  static Scorer train(List<Clip> clips, Aligner aligner, Random random) {
    List<Utterance> aligned =
        clips.stream().map(clip -> aligner.align(clip.speech(), clip.morae())).toList();
    List<Scorer> members = Stream.generate(() -> Scorer.random(random)).limit(MEMBERS).toList();
    for (int pass = 0; pass < PASSES; pass++) {
      List<Lesson> lessons = new ArrayList<>();
      for (int i = 0; i < clips.size(); i++) {
        Utterance utterance = aligned.get(i);
        int[] types = Contour.types(utterance.morae);
        int right = Arrays.binarySearch(types, clips.get(i).nucleus());
        if (right >= 0) {
          lessons.add(new Lesson(varied(utterance, utterance.speech.pitch(), random), right));
        }
        if (random.nextDouble() < INVENTED) {
          int other = random.nextInt(types.length);
          lessons.add(
              new Lesson(
                  varied(utterance, Melody.any(random).sing(utterance, types[other]), random),
                  other));
        }
      }
      float rate = RATE * (PASSES - pass) / PASSES;
      for (Scorer member : members) {
        Collections.shuffle(lessons, random);
        lessons.forEach(lesson -> member.learn(lesson.contour.features(), lesson.right, rate));
      }
    }
    return Scorer.mean(members);
  }

  private static Contour varied(Utterance utterance, double[] pitch, Random random) {
    double pace = utterance.pace();
    double range = Math.exp(random.nextDouble(-0.5, 0.3));
    double slope = 0.15 * random.nextGaussian() / pace;
    double shift = 0.08 * pace * random.nextGaussian();
    return new Contour(
        utterance,
        IntStream.range(0, pitch.length).mapToDouble(t -> range * pitch[t] + slope * t).toArray(),
        Arrays.stream(utterance.starts)
            .mapToDouble(start -> start + shift + 0.07 * pace * random.nextGaussian())
            .toArray());
  }
}
