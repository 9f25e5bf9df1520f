package org.accentsandhi.internal.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Restates a compiler's complaint about generated code in terms of the DRL that was written. */
final class Diagnosis {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]+");
  private static final Pattern PARSE_POSITION = Pattern.compile("\\(line (\\d+),col \\d+\\) ");
  private static final Set<String> KEYWORDS = Set.of("when", "then", "end");

  /** A name that the message quotes is better evidence than one that stands near the fault. */
  private static final double MESSAGE_WEIGHT = 2;

  private Diagnosis() {}

  static String wording(CompileFailure failure) {
    return String.valueOf(failure.getMessage())
        .replaceAll("(?s)\\s*Problem stacktrace.*", "")
        .replaceAll("(?s), expected one of.*", "")
        .replaceAll(PARSE_POSITION.pattern(), "")
        .replaceAll(" for the type (Lambda|Rules)\\w+", "")
        .replaceAll("\\b(?:[a-z]\\w*\\.){2,}(?=[A-Z])", "")
        .replace("Unable to parse consequence caused by: Parse error. Found", "syntax error before")
        .replace(" <IDENTIFIER>", "")
        .replace("Unable to parse left part of expression", "unknown property or method in")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /**
   * Returns the line that shares most words with the complaint and with the generated line. A word
   * counts for less the more lines have it.
   */
  static Optional<Integer> line(CompileFailure failure, String text, List<MatchResult> suspects) {
    String message = String.valueOf(failure.getMessage());
    Matcher position = PARSE_POSITION.matcher(message);
    if (position.find()) {
      return lineInConsequence(Integer.parseInt(position.group(1)), text, suspects);
    }
    Map<String, Set<Integer>> linesByWord = new HashMap<>();
    for (MatchResult token : suspects) {
      for (String word : words(token.group())) {
        linesByWord
            .computeIfAbsent(word, w -> new HashSet<>())
            .add(DrlText.lineAt(text, token.start()));
      }
    }
    Set<String> quoted = words(message);
    Set<String> nearby = words(failure.code());
    Map<Integer, Double> scores = new TreeMap<>();
    linesByWord.forEach(
        (word, lines) -> {
          double weight =
              (quoted.contains(word) ? MESSAGE_WEIGHT : 0) + (nearby.contains(word) ? 1 : 0);
          if (weight > 0) {
            lines.forEach(line -> scores.merge(line, weight / lines.size(), Double::sum));
          }
        });
    return scores.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The Java parser sees a brace on line 1, and the first statement on line 2. */
  private static Optional<Integer> lineInConsequence(
      int line, String text, List<MatchResult> body) {
    return body.stream()
        .dropWhile(token -> !token.group().equals("then"))
        .skip(1)
        .findFirst()
        .map(first -> DrlText.lineAt(text, first.start()) + line - 2);
  }

  private static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    WORD.matcher(text).results().forEach(word -> words.add(asProperty(word.group())));
    words.removeAll(KEYWORDS);
    return words;
  }

  /** A property in a condition becomes a getter in the generated code. */
  private static String asProperty(String word) {
    return word.matches("get[A-Z].*")
        ? Character.toLowerCase(word.charAt(3)) + word.substring(4)
        : word;
  }
}
