package org.accentsandhi.internal.voice;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.accentsandhi.internal.phonology.Sound;

/** A word's pitch mora by mora, around its own mean, and the features that it gives a nucleus. */
final class Contour {
  private static final int POINTS = 4;
  private static final int BEFORE = 3;
  private static final int AFTER = 3;
  static final int FEATURES = (BEFORE + AFTER) * (2 * POINTS + 4) + 20;

  private final List<Sound> morae;
  private final double[] height;
  private final double[] trust;

  /**
   * Samples a curve.
   *
   * @param curve semitones in each frame, or NaN
   * @param starts the frame where each mora starts, and then where the last ends
   */
  Contour(Utterance utterance, double[] curve, double[] starts) {
    morae = utterance.morae;
    double[] pitch = steady(utterance, curve);
    double[] weights = weights(utterance.speech.frames, pitch);
    double[] filled = filled(pitch);
    double total = Arrays.stream(weights).sum();
    double mean =
        IntStream.range(0, filled.length).mapToDouble(t -> weights[t] * filled[t]).sum() / total;
    double spread =
        Math.sqrt(
            IntStream.range(0, filled.length)
                    .mapToDouble(t -> weights[t] * (filled[t] - mean) * (filled[t] - mean))
                    .sum()
                / total);
    // A narrow range is widened only in part: how far the pitch falls is evidence too.
    double unit = 1.5 + 0.5 * spread;
    height = new double[POINTS * morae.size()];
    trust = new double[height.length];
    for (int i = 0; i < height.length; i++) {
      int mora = i / POINTS;
      for (double within : new double[] {0.25, 0.75}) {
        double frame =
            starts[mora] + (starts[mora + 1] - starts[mora]) * (i % POINTS + within) / POINTS - 0.5;
        height[i] += Math.max(-3, Math.min(3, (Signals.between(filled, frame) - mean) / unit)) / 2;
        trust[i] += Signals.between(weights, frame) / 2;
      }
    }
  }

  static Contour of(Utterance utterance) {
    return new Contour(
        utterance,
        utterance.speech.pitch(),
        Arrays.stream(utterance.starts).asDoubleStream().toArray());
  }

  /** The types that can be heard: flat, and each mora but the last that can bear a nucleus. */
  static int[] types(List<Sound> morae) {
    return IntStream.range(0, morae.size())
        .filter(type -> type == 0 || !morae.get(type - 1).isSpecial())
        .toArray();
  }

  /** The features of each of the {@link #types}. */
  float[][] features() {
    return Arrays.stream(types(morae))
        .mapToObj(type -> features(type == 0 ? morae.size() : type))
        .toArray(float[][]::new);
  }

  /** The morae around the last high one, and a summary of the rest. */
  private float[] features(int lastHigh) {
    FloatBuffer out = FloatBuffer.allocate(FEATURES);
    for (int mora = lastHigh - BEFORE; mora < lastHigh + AFTER; mora++) {
      boolean inside = mora >= 0 && mora < morae.size();
      for (int i = mora * POINTS; i < (mora + 1) * POINTS; i++) {
        out.put(inside ? (float) height[i] : 0).put(inside ? (float) trust[i] - 0.5f : 0);
      }
      Sound sound = inside ? morae.get(mora) : Sound.SILENCE;
      out.put(flag(!inside))
          .put(flag(sound.isSpecial()))
          .put(flag(sound.isBareVowel()))
          .put(flag(sound.isVoiceless()));
    }
    int cut = lastHigh * POINTS;
    summarise(out, 0, cut);
    summarise(out, Math.min(cut, height.length - 1), height.length);
    summarise(out, Math.min(POINTS, cut - 1), cut);
    out.put((float) height[1]).put((float) height[height.length - 2]);
    Sound nucleus = morae.get(lastHigh - 1);
    Sound before = lastHigh > 1 ? morae.get(lastHigh - 2) : Sound.SILENCE;
    Sound after = lastHigh < morae.size() ? morae.get(lastHigh) : Sound.SILENCE;
    // Such morae seldom bear a nucleus, but some do (ミズウ]ミ), so the weights judge them.
    out.put(flag(nucleus.isBareVowel() && nucleus.vowel() == before.vowel()));
    out.put(flag(nucleus.isBareVowel() && nucleus.isHighVowel() && lastHigh > 1));
    out.put(flag(nucleus.isVoiceless() && nucleus.isHighVowel() && after.isVoiceless()));
    Sound last = morae.get(morae.size() - 1);
    // The shape of the reading hints at the kind of word, as -u at a verb.
    boolean penult = lastHigh == morae.size() - 1;
    boolean flat = lastHigh == morae.size();
    boolean verbal = last.vowel() == 'u' && !last.isBareVowel();
    out.put(flag(penult && verbal))
        .put(flag(flat && verbal))
        .put(flag(penult && last.text().equals("ル")));
    out.put(flag(penult && last.text().equals("イ")));
    out.put((morae.size() - 4) / 2f).put(flag(lastHigh == morae.size() - 2));
    return out.array();
  }

  private void summarise(FloatBuffer out, int from, int to) {
    var values = Arrays.stream(height, from, to).summaryStatistics();
    out.put((float) values.getMin()).put((float) values.getAverage()).put((float) values.getMax());
  }

  private static float flag(boolean value) {
    return value ? 1 : 0;
  }

  /**
   * Without the frames next to a gap or outside the word, whose pitch a consonant or a creak bends.
   */
  private static double[] steady(Utterance utterance, double[] pitch) {
    double[] steady = new double[pitch.length];
    Arrays.fill(steady, Double.NaN);
    for (int mora = 0; mora < utterance.morae.size(); mora++) {
      int from =
          utterance.morae.get(mora).isVoiceless() ? utterance.vowels[mora] : utterance.starts[mora];
      for (int t = Math.max(1, from);
          t < Math.min(pitch.length - 1, utterance.starts[mora + 1]);
          t++) {
        steady[t] = Math.abs(pitch[t + 1] - pitch[t - 1]) < 2.5 ? pitch[t] : Double.NaN;
      }
    }
    return Arrays.stream(steady).filter(Double::isFinite).count() < 3 ? pitch : steady;
  }

  /** Faint or rough voice, as at a word's end, is trusted less. */
  private static double[] weights(List<Frame> frames, double[] pitch) {
    double loudest =
        frames.stream().filter(Frame::isVoiced).mapToDouble(Frame::level).max().orElseThrow();
    double[] weights = new double[pitch.length];
    for (int t = 0; t < pitch.length; t++) {
      Frame frame = frames.get(t);
      weights[t] =
          Double.isNaN(pitch[t])
              ? 0
              : frame.clarity()
                  * frame.clarity()
                  * Math.max(0.1, 1 + (frame.level() - loudest) / 50);
    }
    return weights;
  }

  /** Straight lines across the gaps, and level beyond the ends. */
  private static double[] filled(double[] pitch) {
    double[] filled = pitch.clone();
    int last = -1;
    for (int t = 0; t < pitch.length; t++) {
      if (!Double.isNaN(pitch[t])) {
        for (int gap = last + 1; gap < t; gap++) {
          filled[gap] =
              last < 0
                  ? pitch[t]
                  : pitch[last] + (pitch[t] - pitch[last]) * (gap - last) / (t - last);
        }
        last = t;
      }
    }
    Arrays.fill(filled, last, filled.length, pitch[last]);
    return filled;
  }
}
