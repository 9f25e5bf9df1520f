package org.accentsandhi.internal.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lombok.Getter;
import org.accentsandhi.Analysis;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.format.PitchFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command itself, which analyses text. */
@Command(
    name = "sandhi",
    description = "Finds the readings, accent phrases and pitch accent of Japanese text.",
    versionProvider = SandhiCommand.Version.class,
    subcommands = {
      TraceCommand.class,
      CompareCommand.class,
      ReviewCommand.class,
      EvalCommand.class,
      RulesCommand.class,
      TrainCommand.class,
      CompletionCommand.class
    },
    customSynopsis = {"sandhi [OPTIONS] [TEXT...]", "       sandhi COMMAND [OPTIONS]"},
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  sandhi 音声合成を勉強しています。",
      "  sandhi -f prosody -i corpus.txt --threads 4 > accents.txt",
      "  sandhi --boundaries marked 赤い花が/咲いた",
      "  sandhi trace 経済界",
      "",
      "Exit status: 0 done, 1 bad input or a failed check, 2 bad usage."
    })
final class SandhiCommand implements Callable<Integer> {
  @Getter private final Terminal terminal;

  @Mixin private FormatOptions formats = new FormatOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  @Getter
  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  SandhiCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (Input lines = input.open(terminal)) {
      Function<String, Analysis> reader = formats.reader(() -> analysis.builder(terminal).build());
      UnreadableNotice notice = new UnreadableNotice(terminal);
      if (formats.getFormat() == Format.PITCH) {
        lines.printBlocks(
            text -> PitchFormat.render(notice.check(reader.apply(text)), terminal.style()));
      } else {
        lines.printLines(text -> formats.render(notice.check(reader.apply(text))));
      }
    }
    return Main.DONE;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Sandhi.class.getPackage().getImplementationVersion();
      return new String[] {"sandhi " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
