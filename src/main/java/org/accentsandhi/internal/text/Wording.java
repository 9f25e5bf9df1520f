package org.accentsandhi.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words to put in the place of a match: {@code $1} is a group, <code>{1}</code> its digits. */
public final class Wording {
  private static final Pattern PART = Pattern.compile("\\$([0-9])|\\{([0-9])\\}|(?s:.)");
  private static final int LITERAL = -1;

  /** NFKC leaves no full-width digit in a text, so they are free to mark digits said singly. */
  private static final int WIDENING = '０' - '0';

  private final List<Part> parts;

  private record Part(String text, int group, boolean singly) {}

  private Wording(List<Part> parts) {
    this.parts = parts;
  }

  /** Parses a wording for a pattern with so many groups. */
  public static Wording parse(String wording, int groups) {
    List<Part> parts = new ArrayList<>();
    Matcher part = PART.matcher(wording);
    while (part.find()) {
      String name = part.group(1) == null ? part.group(2) : part.group(1);
      int group = name == null ? LITERAL : Integer.parseInt(name);
      if (group > groups) {
        throw new IllegalArgumentException(
            "the wording " + wording + " names group " + group + ", but the pattern has " + groups);
      }
      parts.add(new Part(part.group(), group, part.group(2) != null));
    }
    return new Wording(parts);
  }

  /** The ordinary form of a digit that is marked as said singly; any other character as it is. */
  public static char unmarked(char c) {
    return c >= '０' && c <= '９' ? (char) (c - WIDENING) : c;
  }

  /**
   * Writes the words for a match. Their origins start where it does, stay inside it and never run
   * backwards, even where groups change places, so that words still tile the source and a boundary
   * that is marked after the match falls after them all.
   *
   * @param digits gives the value of a digit in any script, and a negative number for the rest
   */
  public void write(
      MappedText source, MatchResult match, IntUnaryOperator digits, MappedText.Rewriter out) {
    int first = out.length();
    int reached = match.start();
    int last = match.end() - 1;
    for (Part part : parts) {
      if (part.group == LITERAL) {
        out.append(part.text, source.origin(Math.min(reached, last)));
        continue;
      }
      for (int at = match.start(part.group); at < match.end(part.group); at++) {
        char c = source.getText().charAt(at);
        int digit = part.singly ? digits.applyAsInt(c) : -1;
        int place = out.length() == first ? match.start() : Math.max(reached, at);
        out.append(digit < 0 ? c : (char) ('０' + digit), source.origin(Math.min(place, last)));
        reached = Math.max(reached, at + 1);
      }
    }
  }
}
