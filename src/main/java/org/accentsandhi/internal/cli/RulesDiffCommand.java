package org.accentsandhi.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.eval.Change;
import org.accentsandhi.internal.eval.ChangeTotals;
import org.accentsandhi.internal.eval.RuleDiff;
import org.accentsandhi.internal.format.ChangeFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what an edit changes on a corpus. */
@Command(
    name = "diff",
    description = "Shows what an edit changes on a corpus; with labels, what it mends and breaks.",
    footer = {
      "  sandhi rules diff --add-rules mine.drl corpus.txt",
      "  sandhi rules diff --base old-rules --rules new-rules gold.tsv"
    })
final class RulesDiffCommand extends Subcommand {
  @Option(
      names = "--base",
      paramLabel = "DIR",
      description =
          "Compare with the rules in DIR or DIR/rules, and DIR/lexicon. The default is the copy in the jar, which in a checkout dates from the last build.")
  private @Nullable Path base;

  @Mixin OutputOption output = new OutputOption();
  @Mixin private LayoutOption layout = new LayoutOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  private final ChangeTotals totals = new ChangeTotals();

  @Override
  public Integer call() {
    try (Input lines = input.openCorpus(terminal())) {
      RuleDiff diff = new RuleDiff(baseline(), analysis.builder(terminal()).build());
      lines.forEach(diff::of, this::print);
    }
    terminal()
        .println(
            layout.isJson()
                ? ChangeFormat.json(totals)
                : ChangeFormat.text(totals, terminal().style()));
    if (base == null && terminal().home() != null && totals.getAll().changed() == 0) {
      terminal().flush();
      terminal()
          .warn(
              "compared with the rules of the last build; for an edit older than that, give --base DIR");
    }
    return Main.DONE;
  }

  private Sandhi baseline() {
    Sandhi.Builder builder = analysis.bundledBuilder();
    Optional.ofNullable(terminal().encoding()).ifPresent(builder::encoding);
    if (base != null) {
      builder.rules(Files.isDirectory(base.resolve("rules")) ? base.resolve("rules") : base);
      if (Files.isDirectory(base.resolve("lexicon"))) {
        builder.lexicon(base.resolve("lexicon"));
      }
    }
    return builder.build();
  }

  private void print(Change change) {
    totals.add(change);
    if (!change.differences().isEmpty()) {
      long line = totals.getTexts();
      terminal()
          .println(
              layout.isJson()
                  ? ChangeFormat.json(change, line)
                  : ChangeFormat.text(change, line, terminal().style()) + "\n");
    }
  }
}
