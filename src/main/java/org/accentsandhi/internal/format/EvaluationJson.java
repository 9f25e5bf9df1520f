package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.eval.Calibration;
import org.accentsandhi.internal.eval.Evaluation;
import org.accentsandhi.internal.eval.Figure;
import org.accentsandhi.internal.eval.RuleTally;
import org.accentsandhi.internal.eval.Share;

/** Writes one engine's evaluation as a line of JSON. */
@RequiredArgsConstructor
public final class EvaluationJson {
  private final boolean byRule;
  private final boolean errors;

  public String render(Evaluation evaluation) {
    return JsonLine.of(evaluation, this::fields);
  }

  private void fields(JsonGenerator json, Evaluation evaluation) throws IOException {
    json.writeStringField("engine", JsonLine.name(evaluation.getEngine()));
    for (Map.Entry<Figure, Share> figure : evaluation.figures().entrySet()) {
      json.writeNumberField(JsonLine.name(figure.getKey()), figure.getValue().percent());
    }
    json.writeObjectFieldStart("cases");
    for (Map.Entry<Figure, Share> figure : evaluation.figures().entrySet()) {
      json.writeNumberField(JsonLine.name(figure.getKey()), figure.getValue().whole());
    }
    json.writeEndObject();
    Calibration calibration = evaluation.getCalibration();
    if (!calibration.bins().isEmpty()) {
      json.writeNumberField("calibration_error", Math.round(calibration.error() * 1e4) / 1e2);
      JsonLine.array(json, "calibration", calibration.bins(), EvaluationJson::bin);
    }
    if (byRule) {
      JsonLine.array(json, "rules", evaluation.getRules().counts(), EvaluationJson::rule);
    }
    if (errors) {
      JsonLine.array(json, "errors", evaluation.getMisses(), EvaluationJson::miss);
    }
  }

  private static void bin(JsonGenerator json, Calibration.Bin bin) throws IOException {
    json.writeNumberField("from", bin.from());
    json.writeNumberField("to", bin.to());
    json.writeNumberField("phrases", bin.right().whole());
    json.writeNumberField("right", bin.right().part());
    json.writeNumberField("confidence", bin.confidence());
  }

  private static void rule(JsonGenerator json, RuleTally.Count count) throws IOException {
    json.writeStringField("rule", count.rule());
    json.writeStringField("file", count.file());
    json.writeNumberField("line", count.line());
    json.writeNumberField("fired", count.fired());
    json.writeNumberField("chosen", count.chosen());
    json.writeNumberField("right", count.right().part());
    json.writeNumberField("wrong", count.wrong());
  }

  private static void miss(JsonGenerator json, Evaluation.Miss miss) throws IOException {
    json.writeStringField("id", miss.label().id());
    json.writeStringField("text", miss.label().text());
    json.writeStringField("label", String.join("|", miss.label().answers()));
    json.writeStringField("predicted", miss.predicted());
  }
}
