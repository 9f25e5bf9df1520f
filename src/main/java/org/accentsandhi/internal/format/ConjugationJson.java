package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.conjugation.Conjugated;
import org.accentsandhi.internal.conjugation.Paradigm;

/** Writes a text's verbs and adjectives, each with all its forms, as one line of JSON. */
public final class ConjugationJson {
  /** Each occurrence repeats its forms, which take about 10 kB. */
  private static final int MOST_WORDS = 5_000;

  private ConjugationJson() {}

  public static String render(Conjugated conjugated) {
    if (conjugated.words().size() > MOST_WORDS) {
      throw new SandhiException(
          String.format(
              Locale.ROOT,
              "the text has %,d verbs and adjectives; the limit for one line of JSON is %,d",
              conjugated.words().size(),
              MOST_WORDS));
    }
    return JsonLine.of(conjugated, ConjugationJson::fields);
  }

  private static void fields(JsonGenerator json, Conjugated conjugated) throws IOException {
    json.writeStringField("text", conjugated.text());
    JsonLine.array(
        json,
        "words",
        conjugated.words(),
        (out, word) -> {
          JsonLine.span(
              out, conjugated.text().substring(word.start(), word.end()), word.start(), word.end());
          out.writeStringField("lemma", word.paradigm().lemma());
          out.writeStringField("class", word.paradigm().wordClass().name());
          JsonLine.array(out, "forms", word.paradigm().forms(), ConjugationJson::form);
        });
    JsonLine.array(
        json,
        "classes",
        conjugated.classes(),
        (out, wordClass) -> {
          out.writeStringField("name", wordClass.name());
          out.writeStringField("label", wordClass.label());
        });
  }

  private static void form(JsonGenerator json, Paradigm.Cell form) throws IOException {
    json.writeStringField("name", form.name());
    json.writeStringField("label", form.label());
    json.writeStringField("text", form.text());
    json.writeStringField("reading", form.reading());
    json.writeNumberField("nucleus", form.nucleus());
    json.writeFieldName("morae");
    json.writeArray(form.morae().toArray(String[]::new), 0, form.morae().size());
    json.writeStringField("prosody", ConjugationText.prosody(form));
  }
}
