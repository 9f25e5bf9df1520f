package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.accentsandhi.Engine;
import org.accentsandhi.internal.eval.Comparison;
import org.accentsandhi.internal.eval.Stretch;

/** Writes the engines' answers side by side. */
public final class ComparisonFormat {
  private ComparisonFormat() {}

  /** A row for each stretch, with {@code *} before an answer that no other engine gives. */
  public static String text(Comparison comparison, long line, Style style) {
    Grid grid = new Grid("<");
    grid.row(
        Stream.concat(
                Stream.of("line " + line),
                Stream.of(Engine.values()).map(engine -> "  " + JsonLine.name(engine)))
            .toList());
    for (Stretch stretch : comparison.stretches()) {
      List<String> row = new ArrayList<>(List.of(Columns.printable(stretch.text())));
      for (int version = 0; version < stretch.versions().size(); version++) {
        row.add((stretch.standsAlone(version) ? "* " : "  ") + stretch.notation(version));
      }
      grid.row(row);
    }
    return grid.render(style);
  }

  public static String json(Comparison comparison, long line) {
    return JsonLine.of(
        comparison,
        (json, value) -> {
          json.writeNumberField("line", line);
          json.writeStringField("text", value.text());
          engines(
              json,
              value.differs(),
              version -> ProsodyFormat.render(value.analyses().get(version)));
          JsonLine.array(json, "stretches", value.stretches(), ComparisonFormat::stretch);
        });
  }

  private static void stretch(JsonGenerator json, Stretch stretch) throws IOException {
    JsonLine.span(json, stretch.text(), stretch.start(), stretch.end());
    engines(json, stretch.differs(), stretch::notation);
  }

  private static void engines(JsonGenerator json, boolean differs, IntFunction<String> answers)
      throws IOException {
    json.writeBooleanField("differs", differs);
    int version = 0;
    for (Engine engine : Engine.values()) {
      json.writeStringField(JsonLine.name(engine), answers.apply(version++));
    }
  }
}
