package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.accentsandhi.internal.eval.Change;
import org.accentsandhi.internal.eval.ChangeTotals;

/** Writes what an edit changes. */
public final class ChangeFormat {
  private ChangeFormat() {}

  public static String text(Change change, long line, Style style) {
    StringJoiner lines = new StringJoiner("\n");
    String effect =
        (change.mended() > 0 ? "  mends " + change.mended() : "")
            + (change.broken() > 0 ? "  breaks " + change.broken() : "");
    lines.add(
        style.strong(line + ": " + Columns.printable(change.label().text())) + style.fall(effect));
    for (Change.Difference difference : change.differences()) {
      String rules =
          difference.rules().stream()
              .map(rule -> "  " + TraceText.cite(rule))
              .collect(Collectors.joining(","));
      lines.add(
          "  "
              + Columns.printable(difference.text())
              + "  "
              + difference.before()
              + " → "
              + style.high(difference.after())
              + style.faint(rules));
    }
    if (change.isLabelled()) {
      lines.add("  label  " + EvaluationText.answers(change.label()));
    }
    return lines.toString();
  }

  public static String text(ChangeTotals totals, Style style) {
    ChangeTotals.Effect all = totals.getAll();
    boolean labelled = totals.getLabelled() > 0;
    String summary =
        "lines: "
            + totals.getTexts()
            + ", changed: "
            + all.changed()
            + (labelled
                ? ", labelled: "
                    + totals.getLabelled()
                    + ", phrases mended: "
                    + all.mended()
                    + ", broken: "
                    + all.broken()
                : "");
    Grid grid = new Grid("<>");
    int columns = labelled ? 4 : 2;
    grid.row(List.of("rule", "lines", "mended", "broken").subList(0, columns));
    totals
        .getByRule()
        .forEach(
            (rule, effect) ->
                grid.row(
                    List.of(rule, effect.changed(), effect.mended(), effect.broken())
                        .subList(0, columns)));
    return totals.getByRule().isEmpty() ? summary : grid.render(style) + "\n\n" + summary;
  }

  public static String json(Change change, long line) {
    return JsonLine.of(
        change,
        (json, value) -> {
          json.writeNumberField("line", line);
          json.writeStringField("text", value.label().text());
          if (value.isLabelled()) {
            json.writeStringField("label", String.join("|", value.label().answers()));
            json.writeNumberField("mended", value.mended());
            json.writeNumberField("broken", value.broken());
          }
          JsonLine.array(json, "differences", value.differences(), ChangeFormat::difference);
        });
  }

  public static String json(ChangeTotals totals) {
    return JsonLine.of(
        totals,
        (json, value) -> {
          json.writeNumberField("lines", value.getTexts());
          json.writeNumberField("labelled", value.getLabelled());
          effect(json, value.getAll());
          JsonLine.array(
              json,
              "rules",
              List.copyOf(value.getByRule().entrySet()),
              (inner, rule) -> {
                inner.writeStringField("rule", rule.getKey());
                effect(inner, rule.getValue());
              });
        });
  }

  private static void effect(JsonGenerator json, ChangeTotals.Effect effect) throws IOException {
    json.writeNumberField("changed", effect.changed());
    json.writeNumberField("mended", effect.mended());
    json.writeNumberField("broken", effect.broken());
  }

  private static void difference(JsonGenerator json, Change.Difference difference)
      throws IOException {
    json.writeStringField("text", difference.text());
    json.writeStringField("before", difference.before());
    json.writeStringField("after", difference.after());
    JsonLine.array(
        json,
        "rules",
        difference.rules(),
        (inner, rule) -> {
          inner.writeStringField("rule", rule.getName());
          inner.writeStringField("file", rule.getFile());
          inner.writeNumberField("line", rule.getLine());
        });
  }
}
