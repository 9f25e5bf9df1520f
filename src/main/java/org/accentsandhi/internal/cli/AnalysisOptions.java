package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that analyses text. */
final class AnalysisOptions {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description =
          "How conflicts between rules are settled: hybrid (default), rules, or the baseline crf.")
  private @Nullable Engine engine;

  @Option(
      names = "--boundaries",
      paramLabel = "HOW",
      description =
          "predicted (default), or marked: a / in the text is a phrase boundary, and there are no"
              + " others but punctuation.")
  private Boundaries boundaries = Boundaries.PREDICTED;

  @Option(
      names = "--user-dict",
      paramLabel = "FILE",
      description =
          "Add a user dictionary: Sandhi's TSV or CSV, Open JTalk's CSV or VOICEVOX's JSON. May be"
              + " repeated; the later wins.")
  private List<Path> userDictionaries = new ArrayList<>();

  @Mixin private SourceOptions sources = new SourceOptions();

  Sandhi.Builder builder(Terminal terminal) {
    Sandhi.Builder builder = sources.builder(terminal).boundaries(boundaries);
    userDictionaries.forEach(builder::userDictionary);
    return engine == null ? builder : builder.engine(engine);
  }
}
