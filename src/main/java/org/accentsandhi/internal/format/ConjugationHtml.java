package org.accentsandhi.internal.format;

import java.util.List;
import org.accentsandhi.internal.conjugation.Paradigm;
import org.accentsandhi.internal.phonology.Pitch;

/** Writes paradigms as a page to print, which needs no other file. */
public final class ConjugationHtml {
  /** What stands before the paradigms. */
  public static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Conjugation accents</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 72em; margin: 2em auto; padding: 0 1em }
      section { break-inside: avoid; margin: 1.5em 0 }
      h2 { border-bottom: 2px solid; margin: 0 0 .5em }
      h2 small { font-size: .6em; font-weight: normal; margin-left: 1em }
      dl { columns: 15em; column-gap: 1.5em; margin: 0 }
      dl div { break-inside: avoid; padding: .25em 0; border-bottom: 1px solid #ddd }
      dt { color: #555; font-size: .75em }
      dd { display: inline-block; margin: 0 .8em 0 0 }
      dd + dd { font-size: .85em }
      .high { border-top: .1em solid }
      .fall { border-right: .14em solid %s }
      .group-1 { color: #1d5fb8 } .group-2 { color: #17753c } .group-3 { color: #8a3fb0 }
      .i-adjective { color: #b3480d } .na-adjective { color: #b0245f }
      @media print { body { font-size: 9pt; margin: 0 } }
      </style>
      </head>
      <body>
      <h1>Conjugation accents</h1>
      <p>A line stands over the high morae, and turns down where the pitch falls.</p>"""
          .formatted(HtmlFormat.FALL_COLOUR);

  /** What stands after them. */
  public static final String FOOT = "</body>\n</html>";

  private ConjugationHtml() {}

  public static String section(Paradigm paradigm) {
    StringBuilder html =
        new StringBuilder(
            "<section>\n<h2 class=\""
                + Markup.escape(paradigm.wordClass().name())
                + "\"><span lang=\"ja\">"
                + Markup.escape(paradigm.lemma())
                + "</span> <small>"
                + Markup.escape(paradigm.wordClass().label())
                + "</small></h2>\n<dl>\n");
    for (Paradigm.Cell form : paradigm.forms()) {
      html.append(
          "<div><dt>"
              + Markup.escape(form.label())
              + "</dt><dd lang=\"ja\">"
              + Markup.escape(form.text())
              + "</dd><dd lang=\"ja\">"
              + ConjugationText.join(form, "・", ConjugationHtml::pitch)
              + "</dd></div>\n");
    }
    return html.append("</dl>\n</section>").toString();
  }

  private static String pitch(Paradigm.Phrase phrase) {
    List<String> morae = phrase.morae();
    int from = Pitch.isHigh(1, phrase.nucleus()) ? 0 : 1;
    int to = phrase.nucleus() == 0 ? morae.size() : phrase.nucleus();
    return String.join("", morae.subList(0, from))
        + (phrase.nucleus() == 0 ? "<span class=\"high\">" : "<span class=\"high fall\">")
        + String.join("", morae.subList(from, to))
        + "</span>"
        + String.join("", morae.subList(to, morae.size()));
  }
}
