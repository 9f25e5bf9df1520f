package org.accentsandhi.internal.voice;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** Changes pitch and keeps timing and timbre, by pitch-synchronous overlap and add. */
final class Psola {
  private final Recording source;
  private final Speech speech;
  private final float[] out;

  /** How much of each sample lies in a voiced stretch, and so is replaced. */
  private final float[] replaced;

  private Psola(Recording source, Speech speech) {
    this.source = source;
    this.speech = speech;
    out = new float[source.samples.length];
    replaced = new float[out.length];
  }

  /** The word and its margin, with the target's semitones in each voiced frame. */
  static Recording repitch(Recording source, Speech speech, double[] target) {
    Psola psola = new Psola(source, speech);
    double[] own = speech.pitch();
    for (int t = 0, start = 0; t < own.length; t++) {
      if (Double.isNaN(own[t])) {
        if (t > start) {
          psola.replace(
              start, Arrays.copyOfRange(own, start, t), Arrays.copyOfRange(target, start, t));
        }
        start = t + 1;
      }
    }
    return psola.mixed();
  }

  private Recording mixed() {
    int from = sample(0);
    float[] word = Arrays.copyOfRange(out, from, sample(speech.frames.size()));
    for (int i = 0; i < word.length; i++) {
      word[i] = word[i] * replaced[from + i] + source.samples[from + i] * (1 - replaced[from + i]);
    }
    float gain = 0.8f / Math.max(Signals.peak(word), Float.MIN_NORMAL);
    for (int i = 0; i < word.length; i++) {
      word[i] *= gain;
    }
    return new Recording(source.name, source.rate, word);
  }

  private void replace(int frame, double[] own, double[] target) {
    int from = sample(frame - 1.5);
    int to = sample(frame + own.length + 0.5);
    NavigableSet<Integer> marks = marks(from, to, frame, own);
    for (double at = marks.first(); at < to; at += period(target, frame, at)) {
      int here = (int) Math.round(at);
      int before = Objects.requireNonNull(marks.floor(here));
      int after = Objects.requireNonNullElse(marks.ceiling(here), before);
      int mark = here - before <= after - here ? before : after;
      double old = period(own, frame, mark);
      double wanted = period(target, frame, at);
      int half = (int) Math.min(old, 1.3 * wanted);
      double gain = Math.sqrt(wanted / half);
      for (int i = Math.max(-half, -here); i <= half && here + i < out.length; i++) {
        double window = 0.5 + 0.5 * Math.cos(Math.PI * i / half);
        out[here + i] += (float) (gain * window * Signals.at(source.samples, mark + i));
      }
    }
    float fade = source.rate / 200f;
    for (int i = from; i < to; i++) {
      replaced[i] = Math.max(replaced[i], Math.min(1, Math.min(i - from, to - i) / fade));
    }
  }

  /**
   * One mark a period: from the highest peak outward, each where the wave is most like the last.
   */
  private NavigableSet<Integer> marks(int from, int to, int frame, double[] own) {
    int anchor = from;
    for (int i = from; i < to; i++) {
      anchor = Math.abs(source.samples[i]) > Math.abs(source.samples[anchor]) ? i : anchor;
    }
    NavigableSet<Integer> marks = new TreeSet<>(List.of(anchor));
    for (int direction : new int[] {-1, 1}) {
      for (int mark = anchor; mark >= from && mark < to; ) {
        marks.add(mark);
        mark = next(mark, (int) period(own, frame, mark), direction);
      }
    }
    return marks;
  }

  private int next(int mark, int period, int direction) {
    int best = mark + direction * period;
    double most = 0;
    for (int lag = period - period / 8; lag <= period + period / 8; lag++) {
      double product = 0;
      double energy = Double.MIN_NORMAL;
      for (int i = mark - period / 2; i <= mark + period / 2; i++) {
        double other = Signals.at(source.samples, i + direction * lag);
        product += other * Signals.at(source.samples, i);
        energy += other * other;
      }
      if (product / Math.sqrt(energy) > most) {
        most = product / Math.sqrt(energy);
        best = mark + direction * lag;
      }
    }
    return best;
  }

  private double period(double[] pitch, int firstFrame, double sample) {
    double frame = (sample / source.rate - speech.seconds(firstFrame)) / Signals.STEP;
    return source.rate / Signals.hertz(Signals.between(pitch, frame));
  }

  private int sample(double frame) {
    return (int) Math.max(0, Math.min(out.length, speech.seconds(frame) * source.rate));
  }
}
