package org.accentsandhi.internal.cli;

import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.eval.Comparison;
import org.accentsandhi.internal.format.ComparisonFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sets the three engines side by side. */
@Command(
    name = "compare",
    description = "Shows rules, hybrid and crf side by side; * marks an answer that stands alone.",
    footer = {"  sandhi compare 経済界が大きく動いた", "  sandhi compare --differing -i corpus.txt"})
final class CompareCommand extends Subcommand {
  @Option(
      names = {"-d", "--differing"},
      description = "Show only the lines on which the engines differ.")
  private boolean differing;

  @Mixin OutputOption output = new OutputOption();
  @Mixin private LayoutOption layout = new LayoutOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private BoundariesOption boundaries = new BoundariesOption();
  @Mixin private ModelOption model = new ModelOption();
  @Mixin private LoadOptions load = new LoadOptions();

  private long line;
  private boolean printed;

  @Override
  public Integer call() {
    try (Input lines = input.open(terminal())) {
      Sandhi sandhi =
          model.applyTo(load.builder(terminal())).boundaries(boundaries.getSource()).build();
      lines.forEach(Comparison.under(sandhi), this::print);
    }
    return Main.DONE;
  }

  private void print(Comparison comparison) {
    line++;
    if (differing && !comparison.differs()) {
      return;
    }
    if (layout.isJson()) {
      terminal().println(ComparisonFormat.json(comparison, line));
    } else if (!comparison.stretches().isEmpty()) {
      terminal()
          .println(
              (printed ? "\n" : "") + ComparisonFormat.text(comparison, line, terminal().style()));
      printed = true;
    }
  }
}
