package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.accentsandhi.Alternative;
import org.accentsandhi.Analysis;
import org.accentsandhi.Mora;
import org.accentsandhi.Phrase;
import org.accentsandhi.Word;

/** Writes an analysis as JSON, with the names of the API's properties. */
public final class JsonFormat {
  private JsonFormat() {}

  public static String render(Analysis analysis) {
    return JsonLine.of(analysis, JsonFormat::analysis);
  }

  /** As {@link #render}, after a member {@code columns} if there are any. */
  public static Printable printable(Analysis analysis, Map<String, String> columns) {
    return JsonLine.printable(
        analysis,
        (json, value) -> {
          if (!columns.isEmpty()) {
            json.writeObjectFieldStart("columns");
            for (Map.Entry<String, String> column : columns.entrySet()) {
              json.writeStringField(column.getKey(), column.getValue());
            }
            json.writeEndObject();
          }
          analysis(json, value);
        });
  }

  private static void analysis(JsonGenerator json, Analysis analysis) throws IOException {
    json.writeStringField("text", analysis.getText());
    JsonLine.array(json, "phrases", analysis.getPhrases(), JsonFormat::phrase);
    JsonLine.array(json, "words", analysis.getWords(), JsonFormat::word);
  }

  private static void phrase(JsonGenerator json, Phrase phrase) throws IOException {
    JsonLine.span(json, phrase.getText(), phrase.getStart(), phrase.getEnd());
    json.writeStringField("reading", phrase.getReading());
    json.writeNumberField("nucleus", phrase.getNucleus());
    json.writeBooleanField("pause", phrase.isPause());
    json.writeBooleanField("question", phrase.isQuestion());
    if (phrase.getConfidence().isPresent()) {
      json.writeNumberField(
          "confidence", Math.round(phrase.getConfidence().getAsDouble() * 1e4) / 1e4);
    }
    JsonLine.array(json, "morae", phrase.getMorae(), JsonFormat::mora);
    JsonLine.array(json, "words", phrase.getWords(), JsonFormat::word);
    JsonLine.array(json, "alternatives", phrase.getAlternatives(), JsonFormat::alternative);
  }

  private static void mora(JsonGenerator json, Mora mora) throws IOException {
    json.writeStringField("text", mora.getText());
    json.writeBooleanField("high", mora.isHigh());
    json.writeBooleanField("devoiced", mora.isDevoiced());
  }

  private static void word(JsonGenerator json, Word word) throws IOException {
    JsonLine.span(json, word.getText(), word.getStart(), word.getEnd());
    json.writeStringField("reading", word.getReading());
    json.writeStringField("spelling", word.getSpelling());
    json.writeStringField("lemma", word.getLemma());
    json.writeStringField("partOfSpeech", JsonLine.name(word.getPartOfSpeech()));
    json.writeBooleanField("unreadable", word.isUnreadable());
  }

  private static void alternative(JsonGenerator json, Alternative other) throws IOException {
    json.writeNumberField("nucleus", other.getNucleus());
    JsonLine.probability(json, other.getProbability());
  }
}
