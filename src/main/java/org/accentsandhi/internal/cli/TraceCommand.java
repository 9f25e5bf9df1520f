package org.accentsandhi.internal.cli;

import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.decode.Decoder;
import org.accentsandhi.internal.decode.DecodingText;
import org.accentsandhi.internal.format.Style;
import org.accentsandhi.internal.format.TraceJson;
import org.accentsandhi.internal.format.TraceText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows which rules gave each phrase its accent. */
@Command(
    name = "trace",
    description = "Shows each step: the rule, its file:line, before and after, and what lost.",
    footer = {"  sandhi trace 経済界が動いた", "  sandhi trace -f json -i corpus.txt"})
final class TraceCommand extends Subcommand {
  @Mixin OutputOption output = new OutputOption();
  @Mixin private LayoutOption layout = new LayoutOption();

  @Option(names = "--all", description = "Show routine steps and every firing too.")
  private boolean all;

  @Option(
      names = "--pitch",
      paramLabel = "PITCH",
      description = "Take the text as kana, and show why decode keeps or drops each wording.")
  private @Nullable String pitch;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  @Override
  public Integer call() {
    if (pitch != null && layout.isJson()) {
      throw misuse("the trace of --pitch is text only; leave out -f json");
    }
    Style style = terminal().style();
    try (Input lines = input.open(terminal())) {
      Sandhi sandhi = analysis.builder(terminal()).build();
      if (pitch != null) {
        Decoder decoder = new Decoder(sandhi);
        lines.printBlocks(
            text -> DecodingText.trace(decoder, decoder.hear(text, pitch), DecodeCommand.SHOWN));
      } else if (layout.isJson()) {
        lines.printJson(text -> TraceJson.render(sandhi.trace(text)));
      } else {
        lines.printBlocks(text -> TraceText.render(sandhi.trace(text), style, all));
      }
    }
    return Main.DONE;
  }
}
