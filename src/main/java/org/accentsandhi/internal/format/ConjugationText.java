package org.accentsandhi.internal.format;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.accentsandhi.internal.conjugation.Paradigm;
import org.accentsandhi.internal.phonology.Pitch;

/** Writes a paradigm for a terminal, or as rows of TSV. */
public final class ConjugationText {
  private ConjugationText() {}

  /** A heading, then each form with its accent type and its fall. */
  public static String render(Paradigm paradigm, Style style) {
    Grid grid = new Grid("<<><");
    for (Paradigm.Cell form : paradigm.forms()) {
      grid.row(
          "  " + form.label(),
          Columns.printable(form.text()),
          join(form, "+", phrase -> String.valueOf(phrase.nucleus())),
          join(form, " ", phrase -> kana(phrase, style)));
    }
    return style.strong(Columns.printable(paradigm.lemma()))
        + "  "
        + style.faint(paradigm.wordClass().label())
        + "\n"
        + grid.render(Style.PLAIN);
  }

  /** One row a form: lemma, form name, text, prosody. */
  public static String tsv(Paradigm paradigm) {
    return paradigm.forms().stream()
        .map(
            form ->
                String.join(
                    "\t", cell(paradigm.lemma()), form.name(), cell(form.text()), prosody(form)))
        .collect(Collectors.joining("\n"));
  }

  static String prosody(Paradigm.Cell form) {
    return "^"
        + join(form, "#", phrase -> ProsodyFormat.phrase(phrase.morae(), phrase.nucleus()))
        + "$";
  }

  static String join(Paradigm.Cell form, String separator, Function<Paradigm.Phrase, String> each) {
    return form.phrases().stream().map(each).collect(Collectors.joining(separator));
  }

  private static String kana(Paradigm.Phrase phrase, Style style) {
    StringBuilder kana = new StringBuilder();
    for (int position = 1; position <= phrase.morae().size(); position++) {
      String mora = phrase.morae().get(position - 1);
      kana.append(Pitch.isHigh(position, phrase.nucleus()) ? style.high(mora) : mora);
      kana.append(position == phrase.nucleus() ? style.fall("\\") : "");
    }
    return kana.toString();
  }

  /** A user's word may start with a sign that a spreadsheet would take for a formula. */
  private static String cell(String text) {
    return Columns.printable(text).replaceFirst("^[=+@\"-]", "'$0");
  }
}
