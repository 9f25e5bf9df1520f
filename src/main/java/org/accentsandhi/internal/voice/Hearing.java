package org.accentsandhi.internal.voice;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.accentsandhi.SandhiException;

/** What was heard in a recording of one word. Times are seconds of that recording. Immutable. */
public final class Hearing {
  private final Recording recording;
  private final Utterance utterance;
  private final int wordMorae;
  private final List<Candidate> candidates;

  /** A mora's katakana and place. */
  public record Span(String text, double start, double end) {}

  /** F0 at a time. */
  public record Point(double time, double hertz) {}

  /**
   * An accent type.
   *
   * @param nucleus 0 for flat
   * @param soundsLike the final nucleus, on the flat candidate of a word said alone. The two cannot
   *     be told apart, so they are one candidate
   */
  public record Candidate(int nucleus, double probability, OptionalInt soundsLike) {}

  Hearing(Recording recording, Utterance utterance, int wordMorae, List<Candidate> candidates) {
    this.recording = recording;
    this.utterance = utterance;
    this.wordMorae = wordMorae;
    this.candidates = candidates;
  }

  /** The morae of the reading, and then ガ if the particle was said. */
  public List<Span> morae() {
    return IntStream.range(0, utterance.morae.size())
        .mapToObj(i -> new Span(utterance.morae.get(i).text(), edge(i), edge(i + 1)))
        .toList();
  }

  /** A point every 10 ms where there is voice, and none elsewhere. */
  public List<Point> curve() {
    List<Frame> frames = utterance.speech.frames;
    return IntStream.range(0, frames.size())
        .filter(t -> frames.get(t).isVoiced())
        .mapToObj(t -> new Point(utterance.speech.seconds(t), frames.get(t).hertz()))
        .toList();
  }

  /** The possible types, best first. Their probabilities sum to 1. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /**
   * The word in the speaker's voice with another accent, without the long silence around it.
   *
   * @throws SandhiException if the word has no such mora
   */
  public Recording repitched(int nucleus) {
    if (nucleus < 0 || nucleus > wordMorae) {
      throw new SandhiException(
          "the accent type is " + nucleus + ", but this word takes 0 to " + wordMorae);
    }
    int audible = nucleus == utterance.morae.size() ? 0 : nucleus;
    return Psola.repitch(recording, utterance.speech, Melody.CLEAR.sing(utterance, audible));
  }

  private double edge(int mora) {
    return Math.max(
        0, Math.min(recording.seconds(), utterance.speech.seconds(utterance.starts[mora] - 0.5)));
  }
}
