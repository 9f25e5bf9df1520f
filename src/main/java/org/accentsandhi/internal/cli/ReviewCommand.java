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
      "  sandhi review --top 500 -f json --threads 4 corpus.txt"
    })
final class ReviewCommand extends Subcommand {
  @Option(
      names = {"-n", "--top"},
      paramLabel = "N",
      description = "List N phrases (default 50).")
  private int top = 50;

  @Mixin OutputOption output = new OutputOption();
  @Mixin private LayoutOption layout = new LayoutOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  @Override
  public Integer call() {
    if (top < 1) {
      throw misuse("--top takes 1 or more, not " + top);
    }
    if (analysis.getEngine() == Engine.RULES) {
      throw misuse("the rules engine gives no confidence; use hybrid or crf");
    }
    Review review = new Review(top);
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
