package org.accentsandhi.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Engine;
import org.accentsandhi.internal.eval.Calibration;
import org.accentsandhi.internal.eval.Evaluation;
import org.accentsandhi.internal.eval.Figure;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.RuleTally;
import org.accentsandhi.internal.eval.Share;

/** Writes the results of an evaluation for people. */
public final class EvaluationText {
  private EvaluationText() {}

  /** The engines' figures side by side, each a percentage and the number of its cases. */
  public static String figures(List<Evaluation> evaluations, Style style) {
    Grid grid = new Grid("<>");
    List<String> heading = new ArrayList<>(List.of("%"));
    evaluations.forEach(each -> heading.addAll(List.of(JsonLine.name(each.getEngine()), "of")));
    grid.row(heading);
    for (Figure figure : Figure.values()) {
      if (evaluations.stream().anyMatch(each -> each.figures().containsKey(figure))) {
        List<Object> row = new ArrayList<>(List.of(JsonLine.name(figure)));
        for (Evaluation each : evaluations) {
          Share share = each.figures().get(figure);
          row.addAll(share == null ? List.of("-", "") : List.of(percent(share), share.whole()));
        }
        grid.row(row);
      }
    }
    return grid.render(style);
  }

  public static String calibration(Evaluation evaluation, Style style) {
    Calibration calibration = evaluation.getCalibration();
    Grid grid = new Grid("<>");
    grid.row("confidence", "phrases", "expected %", "right %");
    for (Calibration.Bin bin : calibration.bins()) {
      grid.row(
          bin.from() + "-" + bin.to(),
          bin.right().whole(),
          Grid.decimal(100 * bin.confidence()),
          percent(bin.right()));
    }
    return JsonLine.name(evaluation.getEngine())
        + ": expected calibration error "
        + Grid.decimal(100 * calibration.error())
        + " points\n"
        + grid.render(style);
  }

  public static String rules(Evaluation evaluation, Style style) {
    Grid grid = new Grid(">>>>><");
    grid.row(
        "fired",
        "chosen",
        "right",
        "wrong",
        "right %",
        "rule (" + JsonLine.name(evaluation.getEngine()) + ")");
    for (RuleTally.Count count : evaluation.getRules().counts()) {
      grid.row(
          count.fired() == 0 ? "never" : count.fired(),
          count.chosen(),
          count.right().part(),
          count.wrong(),
          percent(count.right()),
          count.rule(),
          count.file() + ":" + count.line());
    }
    return grid.render(style);
  }

  public static String miss(Engine engine, Evaluation.Miss miss) {
    Labelled label = miss.label();
    return "%s %s\n  label   %s\n  %-7s %s"
        .formatted(
            Columns.printable(label.id()),
            Columns.printable(label.text()),
            answers(label),
            JsonLine.name(engine),
            miss.predicted());
  }

  /** Without the marks that scoring ignores, so that it lines up with a prediction. */
  static String answers(Labelled label) {
    return String.join("|", label.answers()).replaceAll("[\\^$\\[?]", "");
  }

  private static String percent(Share share) {
    return share.whole() == 0 ? "-" : share.percent().toString();
  }
}
