package org.accentsandhi.internal.format;

import java.util.regex.Pattern;
import org.accentsandhi.Analysis;

/** Writes a note for Anki's importer: bracketed furigana, a tab, and the pitch as HTML. */
public final class AnkiFormat {
  private static final Pattern BRACKET = Pattern.compile("[\\[\\]]");

  /** What makes a line a comment for Anki, or a formula for a spreadsheet. */
  private static final Pattern ACTIVE_START = Pattern.compile("^[#=+@-]");

  private AnkiFormat() {}

  /** Gives an empty line for an empty text. */
  public static String render(Analysis analysis) {
    if (analysis.getText().isEmpty()) {
      return "";
    }
    StringBuilder field = new StringBuilder();
    for (Furigana piece : Furigana.of(analysis.getWords())) {
      String text = refer(BRACKET, Markup.escape(piece.text()));
      if (piece.kana().isEmpty()) {
        field.append(text);
      } else {
        // Anki puts the kana over everything back to the last space, which it removes.
        field.append(field.isEmpty() ? "" : " ").append(text.replace(" ", Markup.reference(' ')));
        field.append('[').append(Markup.escape(piece.kana())).append(']');
      }
    }
    return refer(ACTIVE_START, field.toString()) + "\t" + HtmlFormat.pitch(analysis.getPhrases());
  }

  private static String refer(Pattern special, String text) {
    return special.matcher(text).replaceAll(found -> Markup.reference(found.group().charAt(0)));
  }
}
