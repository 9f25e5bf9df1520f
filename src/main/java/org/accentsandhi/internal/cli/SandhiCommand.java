package org.accentsandhi.internal.cli;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lombok.Getter;
import lombok.Setter;
import org.accentsandhi.Analysis;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.format.PitchFormat;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.text.Encodings;
import org.jspecify.annotations.Nullable;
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
      ConjugateCommand.class,
      ListenCommand.class,
      DecodeCommand.class,
      ReviewCommand.class,
      EvalCommand.class,
      RulesCommand.class,
      TrainCommand.class,
      ServeCommand.class,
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
  @Getter @Setter private Terminal terminal;

  @Mixin private FormatOptions formats = new FormatOptions();
  @Mixin OutputOption output = new OutputOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  @Getter
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      scope = ScopeType.INHERIT,
      converter = EncodingName.class,
      description =
          "The encoding of the input and of your files, as Shift_JIS. By default it is detected.")
  private @Nullable Charset encoding;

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
      Function<String, Analysis> checked = reader.andThen(notice::check);
      Function<String, Printable> rendered = checked.andThen(formats::render);
      switch (formats.getFormat()) {
        case PITCH ->
            lines.printBlocks(text -> PitchFormat.render(checked.apply(text), terminal.style()));
        case JSON -> lines.printAnalyses(checked);
        case HTS -> lines.printRuns(rendered);
        case ANKI -> lines.printCells(rendered.andThen(Printable::text));
        default -> lines.streamLines(rendered);
      }
    }
    return Main.DONE;
  }

  /** Takes the names that users know, such as sjis. */
  static final class EncodingName implements CommandLine.ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        Charset charset = Encodings.named(name);
        if (charset.canEncode()) {
          return charset;
        }
      } catch (IllegalArgumentException e) {
        throw unknown(name);
      }
      throw unknown(name);
    }

    private static RuntimeException unknown(String name) {
      return new CommandLine.TypeConversionException(
          "\""
              + name
              + "\" is no known encoding; try UTF-8, UTF-16, Shift_JIS, EUC-JP or ISO-2022-JP");
    }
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
