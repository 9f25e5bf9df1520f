package org.accentsandhi.internal.format;

import java.util.List;
import org.accentsandhi.Analysis;
import org.accentsandhi.Mora;
import org.accentsandhi.Phrase;

/** Writes jsut-label's notation: {@code ^ミ[ズヲ#マ[レ]ーシアカラ$}. */
public final class ProsodyFormat {
  private ProsodyFormat() {}

  /** Gives an empty line where nothing is spoken. */
  public static String render(Analysis analysis) {
    StringBuilder line = new StringBuilder();
    String before = "^";
    for (Phrase phrase : analysis.getPhrases()) {
      line.append(before);
      append(line, phrase);
      before = phrase.isPause() ? "_" : "#";
    }
    return line.isEmpty() ? "" : line.append('$').toString();
  }

  private static void append(StringBuilder line, Phrase phrase) {
    line.append(
        phrase(phrase.getMorae().stream().map(Mora::getText).toList(), phrase.getNucleus()));
    if (phrase.isQuestion()) {
      line.append('?');
    }
  }

  /** The morae of one phrase, with its rise and its fall. */
  static String phrase(List<String> morae, int nucleus) {
    StringBuilder marked = new StringBuilder();
    for (int position = 1; position <= morae.size(); position++) {
      marked.append(morae.get(position - 1));
      if (position == nucleus && position < morae.size()) {
        marked.append(']');
      } else if (position == 1) {
        marked.append('[');
      }
    }
    return marked.toString();
  }
}
