package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.decode.Candidate;
import org.accentsandhi.internal.decode.Decoder;
import org.accentsandhi.internal.decode.DecodingScore;
import org.accentsandhi.internal.decode.DecodingText;
import org.accentsandhi.internal.decode.Heard;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.format.DecodingJson;
import org.accentsandhi.internal.text.Fields;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Chooses written words for kana by their pitch. */
@Command(
    name = "decode",
    description = {
      "Lists the written forms of kana that fit a pitch, best first.",
      "Each line is at most 500 morae of kana, with or without prosody marks; a tab and its pitch may follow."
    },
    footer = {
      "  sandhi decode イシガカタイ --pitch 100010",
      "  sandhi decode 'いし]が#かた]い' --trace",
      "  sandhi decode -f json -i kana.txt",
      "  sandhi decode --score gold.tsv"
    })
final class DecodeCommand extends Subcommand {
  static final int SHOWN = 10;

  private static final Pattern CSV_LEVELS = Pattern.compile("[,;][ \"]*+[01HLhl]");

  @Mixin OutputOption output = new OutputOption();

  @Mixin private LayoutOption layout = new LayoutOption();

  @Option(
      names = "--pitch",
      paramLabel = "PITCH",
      description = "1 (high) or 0 (low) for each mora, or the kana with prosody marks.")
  private @Nullable String pitch;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "List at most N forms (default 10).")
  private int limit = SHOWN;

  @Option(
      names = "--trace",
      description = "Show the rules behind each form, and why others were dropped.")
  private boolean trace;

  @Option(
      names = "--score",
      paramLabel = "GOLD",
      description =
          "Decode each phrase of a labelled file, and report how often its text is found.")
  private @Nullable Path gold;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private LoadOptions load = new LoadOptions();

  @Override
  public Integer call() {
    if (gold != null && (input.isGiven() || pitch != null || trace || layout.isJson())) {
      throw misuse("--score takes no kana, -i, --pitch, --trace or -f json");
    }
    if (trace && layout.isJson()) {
      throw misuse("--trace is text only; leave out -f json");
    }
    if (limit < 1) {
      throw misuse("--limit is " + limit + ", but takes 1 or more");
    }
    if (gold != null) {
      List<Labelled> sentences = LabelledFile.read(gold, terminal().encoding());
      terminal().println(DecodingScore.report(sandhi(), sentences));
      return Main.DONE;
    }
    try (Input lines = input.open(terminal())) {
      Decoder decoder = new Decoder(sandhi());
      if (layout.isJson()) {
        lines.printJson(line -> DecodingJson.render(line, candidates(decoder, line)));
      } else {
        lines.printBlocks(line -> block(decoder, line));
      }
    }
    return Main.DONE;
  }

  private String block(Decoder decoder, String line) {
    if (trace && !line.isBlank()) {
      return DecodingText.trace(decoder, hear(decoder, line), limit);
    }
    List<Candidate> candidates = candidates(decoder, line);
    if (!candidates.isEmpty() && candidates.get(0).misses() > 0) {
      terminal()
          .warn(
              "no likely wording of "
                  + hear(decoder, line).kana()
                  + " fits the pitch exactly; these are the nearest");
    }
    return candidates.stream().map(DecodingText::row).collect(Collectors.joining("\n"));
  }

  private List<Candidate> candidates(Decoder decoder, String line) {
    return line.isBlank() ? List.of() : decoder.decode(hear(decoder, line), limit);
  }

  private Heard hear(Decoder decoder, String line) {
    List<String> cells = cells(line.strip());
    if (cells.size() > 1 && pitch != null) {
      throw new SandhiException(
          "the line has a pitch; give the pitch there or in --pitch, not in both");
    }
    return decoder.hear(cells.get(0), cells.size() > 1 ? cells.get(1) : pitch);
  }

  /** A comma may be punctuation, so it parts the cells only before levels. */
  private static List<String> cells(String line) {
    Matcher levels = CSV_LEVELS.matcher(line);
    char separator = !line.contains("\t") && levels.find() ? line.charAt(levels.start()) : '\t';
    return Fields.split(line, separator, 2).map(Fields::trimmed).orElse(List.of(line));
  }

  private Sandhi sandhi() {
    return load.builder(terminal()).engine(Engine.RULES).build();
  }
}
