package org.accentsandhi.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.accentsandhi.Analysis;
import org.accentsandhi.Mora;
import org.accentsandhi.Phrase;

/** Draws a pitch graph with one dot a mora, above the kana and the text, in the page's colour. */
public final class SvgFormat {
  private static final int MORA = 32;
  private static final int COLUMN = 8;
  private static final int GAP = 16;
  private static final int WIDEST = 960;
  private static final int ROW = 104;
  private static final int HIGH = 14;
  private static final int LOW = 38;
  private static final int KANA_LINE = 66;
  private static final int TEXT_LINE = 90;

  private final Writer body;
  private int left = GAP;
  private int top;
  private int width = GAP;

  private SvgFormat(Writer body) {
    this.body = body;
  }

  public static String render(Analysis analysis) {
    Printable result = out -> write(analysis, out);
    return result.text();
  }

  static void write(Analysis analysis, Writer out) throws IOException {
    // The size stands first, so a dry run finds it.
    SvgFormat graph = new SvgFormat(Writer.nullWriter());
    graph.draw(analysis);
    int height = graph.top + ROW;
    out.write(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"sandhi\" lang=\"ja\" role=\"img\""
            + (number("width", graph.width) + number("height", height))
            + (" viewBox=\"0 0 " + graph.width + " " + height + "\"")
            + " font-family=\"sans-serif\" font-size=\"16\" text-anchor=\"middle\" fill=\"currentColor\">"
            + ("<title>" + Markup.escape(analysis.getText()) + "</title>"));
    new SvgFormat(out).draw(analysis);
    out.write("</svg>");
  }

  private void draw(Analysis analysis) throws IOException {
    String lead = SpokenSpan.lead(analysis);
    for (List<SpokenSpan> group : SpokenSpan.grouped(analysis)) {
      // A string of digits that is too long for one row must be cut after all.
      for (List<SpokenSpan> part :
          graphWidth(group) > WIDEST - GAP ? SpokenSpan.singly(group) : List.of(group)) {
        add(part, lead + SpokenSpan.text(part) + part.get(part.size() - 1).after());
        lead = "";
      }
    }
    if (!lead.isEmpty()) {
      add(List.of(), lead);
    }
  }

  /** Draws phrases side by side, over the one text that they share. */
  private void add(List<SpokenSpan> spans, String text) throws IOException {
    int graphs = graphWidth(spans);
    int room = Math.max(graphs, Columns.width(text) * COLUMN);

    if (left > GAP && left + room > WIDEST) {
      left = GAP;
      top += ROW;
    }
    int x = left + (room - graphs + MORA) / 2;
    body.append("<g class=\"phrase\">");
    for (SpokenSpan span : spans) {
      Phrase phrase = span.phrase();
      List<Mora> morae = phrase.getMorae();
      line(morae, phrase.getNucleus(), x);
      for (int i = 0; i < morae.size(); i++) {
        dot(morae.get(i), x, i + 1 == phrase.getNucleus());
        label(morae.get(i).getText(), x, KANA_LINE);
        x += MORA;
      }
      x += GAP;
    }
    label(text, left + room / 2, TEXT_LINE);
    body.append("</g>");
    left += room + GAP;
    width = Math.max(width, left);
  }

  private static int graphWidth(List<SpokenSpan> spans) {
    return spans.stream().mapToInt(span -> span.phrase().getMorae().size() * MORA + GAP).sum()
        - GAP;
  }

  /** After a final nucleus the line goes on down, which tells it from a flat phrase. */
  private void line(List<Mora> morae, int nucleus, int first) throws IOException {
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < morae.size(); i++) {
      points.add((first + i * MORA) + "," + level(morae.get(i)));
    }
    if (nucleus > 0 && nucleus == morae.size()) {
      points.add((first + nucleus * MORA - MORA / 2) + "," + (top + LOW));
    }
    body.append("<polyline points=\"").append(points.toString());
    body.append("\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"2\"/>");
  }

  private void dot(Mora mora, int x, boolean nucleus) throws IOException {
    String colour = nucleus ? HtmlFormat.FALL_COLOUR : "currentColor";
    body.append("<circle").append(number("cx", x)).append(number("cy", level(mora)));
    body.append(" r=\"5\" stroke-width=\"2\" stroke=\"").append(colour);
    body.append("\" fill=\"").append(mora.isDevoiced() ? "white" : colour).append("\"/>");
  }

  private void label(String text, int x, int line) throws IOException {
    body.append("<text").append(number("x", x)).append(number("y", top + line)).append('>');
    body.append(Markup.escape(text)).append("</text>");
  }

  private int level(Mora mora) {
    return top + (mora.isHigh() ? HIGH : LOW);
  }

  private static String number(String name, int value) {
    return " " + name + "=\"" + value + "\"";
  }
}
