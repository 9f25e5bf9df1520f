package org.accentsandhi.internal.cli;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.Getter;
import org.accentsandhi.Analysis;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.format.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The notation that the command writes, and the one that it reads in place of text. */
final class FormatOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Getter
  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      converter = Names.class,
      description = "${COMPLETION-CANDIDATES}. The default is pitch.")
  private Format format = Format.PITCH;

  @Option(
      names = "--from",
      paramLabel = "NOTATION",
      converter = ReadableNames.class,
      completionCandidates = ReadableNames.class,
      description = "Convert lines of prosody or kana notation, instead of analysing text.")
  private @Nullable Format from;

  /** What turns a line into an analysis. Rules are loaded only if it is text. */
  Function<String, Analysis> reader(Supplier<Sandhi> sandhi) {
    if (from == null) {
      return sandhi.get()::analyze;
    }
    for (OptionSpec option : CommandSpec.forAnnotatedObject(new AnalysisOptions()).options()) {
      if (command.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
        throw new ParameterException(
            command.commandLine(),
            option.longestName() + " has no effect with --from, which analyses nothing");
      }
    }
    return from::parse;
  }

  /** An analysis as it is printed. An empty line ends each utterance's labels. */
  Printable render(Analysis analysis) {
    Printable text = Printable.of(analysis, format);
    return format == Format.HTS && !analysis.getPhrases().isEmpty()
        ? text.followedBy(Printable.of("\n"))
        : text;
  }

  private static Format named(String name, List<Format> formats) {
    return formats.stream()
        .filter(format -> format.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "expected one of " + formats + " but was '" + name + "'"));
  }

  /** The values of {@code -f}. */
  static final class Names implements ITypeConverter<Format> {
    @Override
    public Format convert(String name) {
      return named(name, List.of(Format.values()));
    }
  }

  /** The values of {@code --from}. */
  static final class ReadableNames implements ITypeConverter<Format>, Iterable<String> {
    private static final List<Format> FORMATS = List.of(Format.PROSODY, Format.KANA);

    @Override
    public Format convert(String name) {
      return named(name, FORMATS);
    }

    @Override
    public Iterator<String> iterator() {
      return FORMATS.stream().map(Format::toString).iterator();
    }
  }
}
