package org.accentsandhi.internal.text;

/**
 * Cuts a line into pieces short enough to analyse alone. Kuromoji is worse than linear on unbroken
 * text, so no piece is longer than {@link #LONGEST}.
 */
public final class Pieces {
  public static final int LONGEST = 300;

  private static final String SENTENCE_ENDS = "。｡！？\n\r";

  private Pieces() {}

  /** Where the piece that begins at {@code start} ends. */
  public static int end(String text, int start) {
    int limit = Math.min(text.length(), start + LONGEST);
    for (int at = start + 1; at < limit; at++) {
      if (SENTENCE_ENDS.indexOf(text.charAt(at - 1)) >= 0 && !continues(text.charAt(at))) {
        return at;
      }
    }
    return limit == text.length() ? limit : bestCut(text, start + LONGEST / 2, limit);
  }

  private static boolean continues(char c) {
    int type = Character.getType(c);
    return SENTENCE_ENDS.indexOf(c) >= 0
        || c == '?'
        || c == '!'
        || type == Character.END_PUNCTUATION
        || type == Character.FINAL_QUOTE_PUNCTUATION;
  }

  private static int bestCut(String text, int from, int to) {
    int best = to;
    int bestFitness = -1;
    for (int at = to; at > from; at--) {
      int fitness = fitness(text.charAt(at - 1), text.charAt(at));
      if (fitness > bestFitness) {
        best = at;
        bestFitness = fitness;
      }
    }
    return best;
  }

  /** Best after punctuation, then where hiragana ends, then at any change of script. */
  private static int fitness(char before, char after) {
    int type = Character.getType(after);
    if (!Character.isLetterOrDigit(after) || type == Character.MODIFIER_LETTER) {
      return Character.isLowSurrogate(after) || type == Character.NON_SPACING_MARK ? 0 : 1;
    }
    if (!Character.isLetterOrDigit(before) && !Character.isDigit(after)) {
      return 5;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(before);
    if (script == Character.UnicodeScript.of(after)) {
      return 2;
    }
    return script == Character.UnicodeScript.HIRAGANA ? 4 : 3;
  }
}
