package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lombok.Getter;

/** The word in a recording, with a margin: its frames, and its samples at the analysis's rate. */
final class Speech {
  /** A silence of more frames than this ends a word; that of ッ is shorter. */
  private static final int LONGEST_GAP = 55;

  /** Room for a mora without voice at either end. */
  private static final int MARGIN = 40;

  private static final int SHORTEST_RUN = 3;
  private static final float SILENT = 2e-4f;

  final float[] samples;
  final List<Frame> frames;

  /** The frame of the recording that is the first here. It may lie before the recording begins. */
  final int offset;

  /** The seconds from the first voiced frame to the last. */
  final double voicedSeconds;

  @Getter(lazy = true)
  private final double[][] cepstra = Cepstra.of(this);

  private Speech(float[] all, List<Frame> track, int first, int end) {
    offset = first - MARGIN;
    voicedSeconds = (end - first) * Signals.STEP;
    frames =
        IntStream.range(offset, end + MARGIN)
            .mapToObj(
                t ->
                    t < 0 || t >= track.size()
                        ? new Frame(0, 0, -140)
                        : t < first || t >= end ? track.get(t).unvoiced() : track.get(t))
            .toList();
    samples = new float[frames.size() * Signals.HOP];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = Signals.at(all, offset * Signals.HOP + i);
    }
  }

  /** Finds the stretch with the most voice. */
  static Speech find(Recording recording) {
    float[] samples = Signals.narrow(recording.samples, recording.rate);
    if (Signals.peak(samples) < SILENT) {
      throw recording.error("is silent; check the microphone and record the word again");
    }
    List<Frame> track = withoutBlips(PitchTracker.track(samples));
    int[] voiced = IntStream.range(0, track.size()).filter(t -> track.get(t).isVoiced()).toArray();
    int first = 0;
    int end = 0;
    double most = 0;
    double sum = 0;
    for (int i = 0, start = 0; i < voiced.length; i++) {
      if (i > 0 && voiced[i] - voiced[i - 1] > LONGEST_GAP) {
        start = i;
        sum = 0;
      }
      sum += Math.pow(10, track.get(voiced[i]).level() / 20);
      if (sum > most) {
        most = sum;
        first = voiced[start];
        end = voiced[i] + 1;
      }
    }
    if (!isVoice(
        track.subList(first, end),
        Signals.quantile(track.stream().mapToDouble(Frame::level), 0.1))) {
      throw recording.error(
          "has noise or a steady tone, but no voice; say the word aloud, near the microphone");
    }
    return new Speech(samples, track, first, end);
  }

  /** Noise is periodic only by chance, and a hum or a beep never wavers. */
  private static boolean isVoice(List<Frame> frames, double room) {
    List<Frame> clear = frames.stream().filter(f -> f.isVoiced() && f.clarity() > 0.8).toList();
    boolean standsOut = clear.stream().anyMatch(frame -> frame.level() > room + 15);
    if (clear.size() < (standsOut ? 2 : 8)
        || clear.size() < 0.25 * frames.stream().filter(Frame::isVoiced).count()) {
      return false;
    }
    return spread(clear, frame -> Signals.semitones(frame.hertz())) > 0.1
        || spread(clear, Frame::level) > 3;
  }

  private static double spread(List<Frame> frames, ToDoubleFunction<Frame> measure) {
    return Signals.quantile(frames.stream().mapToDouble(measure), 0.9)
        - Signals.quantile(frames.stream().mapToDouble(measure), 0.1);
  }

  private static List<Frame> withoutBlips(List<Frame> track) {
    List<Frame> kept = new ArrayList<>(track);
    for (int t = 0, start = 0; t <= track.size(); t++) {
      if (t == track.size() || !track.get(t).isVoiced()) {
        List<Frame> run = kept.subList(start, t);
        if (run.size() < SHORTEST_RUN || run.stream().allMatch(frame -> frame.clarity() < 0.7)) {
          run.replaceAll(Frame::unvoiced);
        }
        start = t + 1;
      }
    }
    return kept;
  }

  /** F0 in each frame, in semitones; NaN where there is no voice. */
  double[] pitch() {
    return frames.stream()
        .mapToDouble(f -> f.isVoiced() ? Signals.semitones(f.hertz()) : Double.NaN)
        .toArray();
  }

  /** The time in the recording of a frame, or of a point between two. */
  double seconds(double frame) {
    return (offset + frame) * Signals.STEP;
  }
}
