package org.accentsandhi.facts;

/**
 * A stretch of digits or signs that a row of {@code notations.tsv} matches, such as 10:45. The
 * outcome is its wording, in which {@code $1} stands for the pattern's first group, <code>{1}
 * </code> for that group said digit by digit, and {@code $0} for the stretch as it is.
 */
public interface Notation extends Decision<String> {
  /** The row's kind. */
  String getKind();

  /** The stretch, as earlier rows have left it. */
  String getText();

  /** The row's wording; empty where only the context can tell. */
  String getWording();

  /** The text of a group of the pattern, counted from 1; empty if it matched nothing. */
  String part(int group);

  /** The value of a group; NaN, which fails every comparison, if it is not in digits. */
  double value(int group);

  /** Whether a group is a listed counter. */
  boolean counts(int group);

  /** Whether the text around the stretch has this cue of {@code notation-cues.tsv}. */
  boolean cued(String cue);
}
