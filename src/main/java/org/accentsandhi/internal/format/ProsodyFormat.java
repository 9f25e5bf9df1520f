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
    List<Mora> morae = phrase.getMorae();
    for (int position = 1; position <= morae.size(); position++) {
      line.append(morae.get(position - 1).getText());
      if (position == phrase.getNucleus() && position < morae.size()) {
        line.append(']');
      } else if (position == 1) {
        line.append('[');
      }
    }
    if (phrase.isQuestion()) {
      line.append('?');
    }
  }
}
