package org.accentsandhi.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.accentsandhi.Analysis;
import org.accentsandhi.Mora;
import org.accentsandhi.Phrase;
import org.accentsandhi.Word;

/** Draws each phrase as its text over its kana, with a line above the high morae. */
public final class PitchFormat {
  private static final int WIDTH = 80;
  private static final String GAP = "  ";
  private static final String FALL = "\\";

  private final Style style;
  private final StringJoiner rows = new StringJoiner("\n\n");
  private final StringBuilder texts = new StringBuilder();
  private final StringBuilder overline = new StringBuilder();
  private final StringBuilder kana = new StringBuilder();
  private int used;

  private PitchFormat(Style style) {
    this.style = style;
  }

  public static String render(Analysis analysis, Style style) {
    if (analysis.getPhrases().isEmpty()) {
      return Columns.printable(analysis.getText()) + unreadable(analysis, style);
    }
    PitchFormat drawing = new PitchFormat(style);
    analysis.getPhrases().forEach(drawing::add);
    drawing.endRow();
    return drawing.rows + unreadable(analysis, style);
  }

  /** A text with the code of each character that a terminal would hide or obey in its place. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int type = Character.getType(c);
      boolean hidden =
          type == Character.CONTROL || type == Character.SURROGATE || type == Character.FORMAT;
      shown.append(hidden ? String.format(Locale.ROOT, "<U+%04X>", c) : Character.toString(c));
    }
    return shown.toString();
  }

  /** A last line that lists what was left unspoken, if anything was. */
  private static String unreadable(Analysis analysis, Style style) {
    String words =
        analysis.getWords().stream()
            .filter(Word::isUnreadable)
            .map(word -> visible(word.getText()))
            .collect(Collectors.joining(" "));
    return words.isEmpty() ? "" : "\n" + style.fall("unreadable:") + " " + words;
  }

  private void add(Phrase phrase) {
    String text = Columns.printable(phrase.getText());
    String spoken = phrase.getReading() + (phrase.getNucleus() > 0 ? FALL : "");
    int width = Math.max(Columns.width(text), Columns.width(spoken));
    if (used > 0 && used + width > WIDTH) {
      endRow();
    }
    int position = 0;
    for (Mora mora : phrase.getMorae()) {
      int columns = Columns.width(mora.getText());
      overline.append(mora.isHigh() ? style.high("_".repeat(columns)) : " ".repeat(columns));
      kana.append(mora.isHigh() ? style.high(mora.getText()) : mora.getText());
      if (++position == phrase.getNucleus()) {
        overline.append(' ');
        kana.append(style.fall(FALL));
      }
    }
    texts.append(style.strong(text)).append(Columns.filler(text, width)).append(GAP);
    overline.append(Columns.filler(spoken, width)).append(GAP);
    kana.append(Columns.filler(spoken, width)).append(GAP);
    used += width + GAP.length();
  }

  private void endRow() {
    StringJoiner row = new StringJoiner("\n");
    for (StringBuilder line : List.of(texts, overline, kana)) {
      row.add(line.toString().stripTrailing());
      line.setLength(0);
    }
    rows.add(row.toString());
    used = 0;
  }
}
