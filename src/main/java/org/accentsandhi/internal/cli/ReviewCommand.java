package org.accentsandhi.internal.cli;

import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.eval.Review;
import org.accentsandhi.internal.format.ReviewFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the phrases of a corpus that are likeliest to be wrong. */
@Command(
    name = "review",
    description = "Lists a corpus's least sure phrases, with their lines and alternatives.",
    footer = {
      "  sandhi review corpus.txt",
      "  sandhi review --limit 500 -f json --threads 4 corpus.txt"
    })
final class ReviewCommand extends Subcommand {
  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "List at most N phrases (default 50).")
  private int limit = 50;

  @Mixin OutputOption output = new OutputOption();
  @Mixin private LayoutOption layout = new LayoutOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  @Override
  public Integer call() {
    if (limit < 1) {
      throw misuse("--limit takes 1 or more, not " + limit);
    }
    if (analysis.getEngine() == Engine.RULES) {
      throw misuse("the rules engine gives no confidence; use hybrid or crf");
    }
    Review review = new Review(limit);
    try (Input lines = input.openCorpus(terminal())) {
      Sandhi sandhi = analysis.builder(terminal()).build();
      lines.collect(line -> sandhi.analyze(LabelledFile.rowOrText(line).text()), review::add);
    }
    if (layout.isJson()) {
      review.doubts().stream().map(ReviewFormat::json).forEach(terminal()::println);
    } else {
      terminal().println(ReviewFormat.text(review.doubts(), terminal().style()));
    }
    return Main.DONE;
  }
}
