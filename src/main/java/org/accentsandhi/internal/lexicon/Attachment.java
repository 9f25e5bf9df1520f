package org.accentsandhi.internal.lexicon;

import java.util.List;
import java.util.regex.Matcher;
import org.accentsandhi.facts.Mode;

/**
 * How an attached word combines with hosts of one kind.
 *
 * @param host the hosts that this holds for
 * @param value the combining value
 * @param accentedValue the value after an accented host
 */
public record Attachment(WordPattern host, Mode mode, int value, int accentedValue) {
  public static final Attachment NONE = new Attachment(WordPattern.ANY, Mode.NONE, 0, 0);

  static final String CODE = "F([1-6])(?:@(-?\\d{1,2})(?:,(-?\\d{1,2}))?)?";

  private static final List<Mode> F1_TO_F6 =
      List.of(
          Mode.SUBORDINATE,
          Mode.PARTLY_DOMINANT,
          Mode.FUSING,
          Mode.DOMINANT,
          Mode.FLATTENING,
          Mode.MIXED);

  /** Reads a match of {@link #CODE} whose first group has the given number. */
  static Attachment of(WordPattern host, Matcher code, int group) {
    int value = code.group(group + 1) == null ? 0 : Integer.parseInt(code.group(group + 1));
    int accented = code.group(group + 2) == null ? value : Integer.parseInt(code.group(group + 2));
    return new Attachment(
        host, F1_TO_F6.get(Integer.parseInt(code.group(group)) - 1), value, accented);
  }
}
