package org.accentsandhi.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.accentsandhi.Analysis;
import org.accentsandhi.Mora;
import org.accentsandhi.Phrase;

/**
 * Writes a paragraph with furigana above the kanji and each phrase's pitch below it. The styles are
 * inline, so that it needs no style sheet wherever it is pasted.
 */
public final class HtmlFormat {
  /** The colour of a fall, which shows on both light and dark ground. */
  static final String FALL_COLOUR = "#e0453a";

  private static final String HIGH = "border-top:.1em solid";
  private static final String FALL = ";border-right:.14em solid " + FALL_COLOUR;

  private HtmlFormat() {}

  public static String render(Analysis analysis) {
    Printable result = out -> write(analysis, out);
    return result.text();
  }

  static void write(Analysis analysis, Writer out) throws IOException {
    out.write("<p class=\"sandhi\" lang=\"ja\" style=\"line-height:3.6\">");
    out.write(Markup.escape(SpokenSpan.lead(analysis)));
    for (List<SpokenSpan> spans : SpokenSpan.grouped(analysis)) {
      out.append(group(spans));
    }
    out.write("</p>");
  }

  /** The katakana of phrases, with a line over the high morae that turns down after a nucleus. */
  static String pitch(List<Phrase> phrases) {
    return phrases.stream().map(HtmlFormat::pitch).collect(Collectors.joining("・"));
  }

  private static String pitch(Phrase phrase) {
    StringBuilder html = new StringBuilder();
    List<Mora> morae = phrase.getMorae();
    for (int i = 0; i < morae.size(); i++) {
      Mora mora = morae.get(i);
      if (mora.isHigh() && (i == 0 || !morae.get(i - 1).isHigh())) {
        html.append("<span class=\"").append(phrase.getNucleus() > 0 ? "high fall" : "high");
        html.append("\" style=\"" + HIGH).append(phrase.getNucleus() > 0 ? FALL : "").append("\">");
      }
      html.append(
          mora.isDevoiced()
              ? "<span class=\"devoiced\" style=\"color:gray\">" + mora.getText() + "</span>"
              : mora.getText());
      if (mora.isHigh() && (i + 1 == morae.size() || !morae.get(i + 1).isHigh())) {
        html.append("</span>");
      }
    }
    return html.toString();
  }

  private static CharSequence group(List<SpokenSpan> spans) {
    StringBuilder html = new StringBuilder();
    html.append("<span class=\"phrase\" style=\"display:inline-block;margin:0 .25em\">");
    html.append("<ruby style=\"ruby-position:under;ruby-align:center\">");
    Furigana.of(spans.stream().flatMap(span -> span.words().stream()).toList())
        .forEach(piece -> html.append(ruby(piece)));
    html.append("<rt style=\"font-size:.65em\"><span style=\"position:relative;top:.6em\">");
    html.append(pitch(spans.stream().map(SpokenSpan::phrase).toList()))
        .append("</span></rt></ruby>");
    return html.append(Markup.escape(spans.get(spans.size() - 1).after())).append("</span>");
  }

  private static String ruby(Furigana piece) {
    String text = Markup.escape(piece.text());
    return piece.kana().isEmpty()
        ? text
        : "<ruby style=\"ruby-position:over\">"
            + text
            + "<rt>"
            + Markup.escape(piece.kana())
            + "</rt></ruby>";
  }
}
