package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import org.accentsandhi.Sandhi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is loaded: rules, tables and the user's words. */
final class LoadOptions {
  @Getter
  @Option(
      names = "--user-dict",
      paramLabel = "FILE",
      description =
          "Add a user dictionary: Sandhi's TSV or CSV, Open JTalk's CSV or VOICEVOX's JSON. May be"
              + " repeated; the later wins.")
  private List<Path> userDictionaries = new ArrayList<>();

  @Getter @Mixin private SourceOptions sources = new SourceOptions();

  Sandhi.Builder builder(Terminal terminal) {
    Sandhi.Builder builder = sources.builder(terminal);
    userDictionaries.forEach(builder::userDictionary);
    return builder;
  }
}
