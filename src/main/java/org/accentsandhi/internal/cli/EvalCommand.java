package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.eval.Evaluation;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.format.EvaluationJson;
import org.accentsandhi.internal.format.EvaluationText;
import org.accentsandhi.internal.format.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores the engines on labelled text. */
@Command(
    name = "eval",
    description = "Scores the engines, and each rule, on labelled text.",
    footer = {
      "  sandhi eval gold.tsv",
      "  sandhi eval gold.tsv --boundaries given",
      "  sandhi eval gold.tsv --engine rules --by-rule"
    })
final class EvalCommand extends Subcommand {
  /** Where phrase boundaries come from. */
  enum Phrasing {
    PREDICTED,
    GIVEN
  }

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files of id, text and prosody. Several are scored as one.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      split = ",",
      description =
          "rules, hybrid or crf. The default is all three; with --by-rule or --errors, hybrid.")
  private List<Engine> engines = new ArrayList<>();

  @Option(
      names = "--boundaries",
      paramLabel = "HOW",
      description = "predicted (default), or given: phrases end where the labels say.")
  private Phrasing phrasing = Phrasing.PREDICTED;

  @Option(
      names = "--by-rule",
      description = "Show how often each rule fired, was chosen and was right.")
  private boolean byRule;

  @Option(names = "--errors", description = "Show each text that is not wholly right.")
  private boolean errors;

  @Mixin OutputOption output = new OutputOption();
  @Mixin private LayoutOption layout = new LayoutOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private ModelOption model = new ModelOption();
  @Mixin private LoadOptions load = new LoadOptions();

  @Override
  public Integer call() {
    if (byRule && engines.contains(Engine.CRF)) {
      throw misuse("--by-rule needs the engine rules or hybrid, since crf heeds no rule");
    }
    int count = threads.count();
    List<Labelled> texts =
        files.stream()
            .flatMap(file -> LabelledFile.read(file, terminal().encoding()).stream())
            .toList();
    Sandhi sandhi = model.applyTo(load.builder(terminal())).engine(Engine.RULES).build();
    List<Evaluation> evaluations =
        chosenEngines().stream()
            .distinct()
            .map(engine -> new Evaluation(sandhi, engine, phrasing == Phrasing.GIVEN))
            .toList();
    try (Meter meter = Meter.of(terminal(), "scoring", (long) texts.size() * evaluations.size())) {
      for (Evaluation evaluation : evaluations) {
        try (Workers<Evaluation.Result> workers = new Workers<>(count, evaluation::add)) {
          for (Labelled text : texts) {
            workers.submit(() -> evaluation.analyse(text), text.text().length());
            meter.step();
          }
          workers.drain();
        }
      }
    }
    if (layout.isJson()) {
      evaluations.stream()
          .map(new EvaluationJson(byRule, errors)::render)
          .forEach(terminal()::println);
    } else {
      print(evaluations);
    }
    return Main.DONE;
  }

  private List<Engine> chosenEngines() {
    if (!engines.isEmpty()) {
      return engines;
    }
    return byRule || errors ? List.of(Engine.HYBRID) : List.of(Engine.values());
  }

  private void print(List<Evaluation> evaluations) {
    Style style = terminal().style();
    for (Evaluation evaluation : errors ? evaluations : List.<Evaluation>of()) {
      evaluation
          .getMisses()
          .forEach(
              miss -> terminal().println(EvaluationText.miss(evaluation.getEngine(), miss) + "\n"));
    }
    terminal().println(EvaluationText.figures(evaluations, style));
    for (Evaluation evaluation : evaluations) {
      if (!evaluation.getCalibration().bins().isEmpty()) {
        terminal().println("\n" + EvaluationText.calibration(evaluation, style));
      }
      if (byRule) {
        terminal().println("\n" + EvaluationText.rules(evaluation, style));
      }
    }
  }
}
