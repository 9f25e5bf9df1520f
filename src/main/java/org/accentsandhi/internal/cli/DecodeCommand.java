package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.decode.Candidate;
import org.accentsandhi.internal.decode.Decoder;
import org.accentsandhi.internal.decode.DecodingScore;
import org.accentsandhi.internal.decode.DecodingText;
import org.accentsandhi.internal.decode.Heard;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Chooses written words for kana by their pitch. */
@Command(
    name = "decode",
    description = "Lists the written forms of kana that fit a pitch, best first.",
    footer = {
      "  sandhi decode イシガカタイ --pitch 100010",
      "  sandhi decode 'いし]が#かた]い' --trace",
      "  sandhi decode --score gold.tsv"
    })
final class DecodeCommand extends Subcommand {
  static final int SHOWN = 10;

  @Mixin OutputOption output = new OutputOption();

  @Parameters(
      paramLabel = "KANA",
      description = "Hiragana or katakana, with or without prosody marks; at most 500 morae.")
  private List<String> kana = new ArrayList<>();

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

  @Mixin private LoadOptions load = new LoadOptions();

  @Override
  public Integer call() {
    if (kana.isEmpty() == (gold == null) || (gold != null && (pitch != null || trace))) {
      throw misuse("give the kana to decode, or else --score GOLD with no --pitch or --trace");
    }
    if (limit < 1) {
      throw misuse("--limit is " + limit + ", but takes 1 or more");
    }
    if (gold != null) {
      List<Labelled> sentences = LabelledFile.read(gold, terminal().encoding());
      terminal().println(DecodingScore.report(sandhi(), sentences));
      return Main.DONE;
    }
    Heard heard = Heard.parse(String.join(" ", kana), pitch);
    Decoder decoder = new Decoder(sandhi());
    if (trace) {
      terminal().println(DecodingText.trace(decoder, heard, limit));
      return Main.DONE;
    }
    List<Candidate> candidates = decoder.decode(heard, limit);
    if (candidates.get(0).misses() > 0) {
      terminal().warn("no likely wording fits the pitch exactly; these are the nearest");
    }
    candidates.forEach(candidate -> terminal().println(DecodingText.row(candidate)));
    return Main.DONE;
  }

  private Sandhi sandhi() {
    return load.builder(terminal()).engine(Engine.RULES).build();
  }
}
