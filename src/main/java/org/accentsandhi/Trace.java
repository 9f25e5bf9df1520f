package org.accentsandhi;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import org.accentsandhi.facts.Verb;

/**
 * An analysis with the reasons for it, taken from the rules that really fired.
 *
 * <p>An <em>outcome</em> is a {@code String} of katakana for a reading, a {@link
 * org.accentsandhi.facts.Link} or a {@link org.accentsandhi.facts.Break} between two words, and an
 * {@code Integer} for a nucleus or the position of a devoiced mora. Its <em>notation</em> is for
 * people: kana with {@code ]} after the nucleus, or a constant's name.
 */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Trace {
  /** The result, as {@link Sandhi#analyze} gives it. */
  Analysis analysis;

  /** Phrase by phrase: its readings, the gaps inside it, its nucleus, and the gap after it. */
  List<Decision> decisions;

  /** How a word's reading, the gap between two words, or a phrase's nucleus was settled. */
  @Value
  @AllArgsConstructor(access = AccessLevel.PACKAGE)
  public static class Decision {
    /** What a decision settles. */
    public enum Kind {
      /** How a word is read. */
      READING,
      /** What falls between two words. */
      BOUNDARY,
      /** Where a phrase's pitch falls. */
      NUCLEUS
    }

    /** What was settled. */
    Decision.Kind kind;

    /** The index of its phrase in the analysis; -1 in a sentence where nothing is spoken. */
    int phraseIndex;

    /** The source text of the word, the two words, or the phrase's words. */
    String text;

    /** The offset of that text. */
    int start;

    /** The offset just past it. */
    int end;

    /** The outcome, which is that of one of the proposals. */
    Object chosen;

    /** Whether a model chose among several outcomes. */
    boolean byModel;

    /** The competing outcomes. For a nucleus, each that the phrase could reach, once. */
    List<Proposal> proposals;

    /** The steps that led to the chosen outcome, in order. */
    List<Step> steps;
  }

  /** One question that was put to the rules. */
  @Value
  @AllArgsConstructor(access = AccessLevel.PACKAGE)
  public static class Step {
    /** What a step asks. */
    public enum Kind {
      /** A word's reading. */
      READING,
      /** How a word is linked to the one before. */
      LINK,
      /** Whether a phrase ends between two words. */
      BOUNDARY,
      /** A word's own accent. */
      ACCENT,
      /** The nucleus once a word or a bunsetsu is added. */
      JOIN,
      /** A vowel's loss of voice. */
      DEVOICING
    }

    /** What was asked. */
    Step.Kind kind;

    /** The words concerned, with {@code " + "} between two sides. */
    String text;

    /** The notation of what the step started from; empty if it started from nothing. */
    String before;

    /** The notation of the chosen outcome. */
    String after;

    /** One for each verb that a rule called; those that led to the chosen outcome come first. */
    List<Proposal> proposals;
  }

  /** An outcome that a rule put forward, and what became of it. */
  @Value
  @AllArgsConstructor(access = AccessLevel.PACKAGE)
  public static class Proposal {
    /** The rule. */
    Rule rule;

    /** The verb that it called. */
    Verb verb;

    /** The outcome. */
    Object outcome;

    /** The outcome's notation. */
    String notation;

    /** Whether it won, or why not. */
    Fate fate;

    /** The outcome's probability. Empty unless a model ranked it. */
    OptionalDouble probability;

    /** The model's features that weigh most for or against it, with their weights. */
    Map<String, Double> evidence;
  }

  /** What became of a proposal. */
  public enum Fate {
    /** Its outcome was chosen. */
    CHOSEN,
    /** A rule moved its outcome elsewhere. */
    MOVED,
    /** Another outcome had a stronger verb. */
    WEAKER,
    /** Another outcome was as strong, and came from a later rule. */
    TIED,
    /** A {@code decide}, the input or a limit left no choice. */
    OVERRULED,
    /** A model ranked another outcome higher. */
    LESS_LIKELY
  }
}
