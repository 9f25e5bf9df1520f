package org.accentsandhi.internal.engine;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits DRL into words, literals and signs, leaving out layout and comments. */
final class DrlText {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'"
              + "|//[^\\n]*|/\\*.*?\\*/|[\\p{L}\\p{N}_$]+|\\S",
          Pattern.DOTALL);

  private DrlText() {}

  static List<MatchResult> tokens(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .filter(token -> !token.group().startsWith("//") && !token.group().startsWith("/*"))
        .toList();
  }

  /** Returns the tokens of the rule between two offsets, from its {@code when} on. */
  static List<MatchResult> body(List<MatchResult> tokens, int start, int end) {
    return tokens.stream()
        .filter(token -> token.start() >= start && token.start() < end)
        .dropWhile(token -> !token.group().equals("when") && !token.group().equals("then"))
        .toList();
  }

  static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
