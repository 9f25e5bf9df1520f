package org.accentsandhi.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.web.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the rules and the tables come from. */
final class SourceOptions {
  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description = "Use DIR's rules instead of the standard ones, and DIR/lexicon if it exists.")
  private @Nullable Path rules;

  @Option(
      names = "--add-rules",
      paramLabel = "PATH",
      description = "Load a DRL file, or a folder of them, on top. May be repeated.")
  private List<Path> addedRules = new ArrayList<>();

  @Option(
      names = "--lexicon",
      paramLabel = "DIR",
      description = "Use DIR's tables instead of those of the same name. May be repeated.")
  private List<Path> lexicons = new ArrayList<>();

  Sandhi.Builder builder(Terminal terminal) {
    Sandhi.Builder builder = Sandhi.builder();
    Optional.ofNullable(terminal.encoding()).ifPresent(builder::encoding);
    terminal.checkout("rules").ifPresent(builder::rules);
    terminal.checkout("lexicon").ifPresent(builder::lexicon);
    if (rules != null) {
      builder.rules(rules);
      // Named again so that it comes after the checkout's, and wins.
      if (Files.isDirectory(rules.resolve("lexicon"))) {
        builder.lexicon(rules.resolve("lexicon"));
      }
    }
    addedRules.forEach(builder::addRules);
    lexicons.forEach(builder::lexicon);
    return builder;
  }

  /** Whether the rules would be those of the jar, which cannot be edited. */
  boolean isBundled(Terminal terminal) {
    return rules == null && terminal.home() == null;
  }

  @Nullable Path namedRules() {
    return rules;
  }

  /** The same files as {@link #builder} loads. A checkout is edited only if no folder is named. */
  Workspace.WorkspaceBuilder workspace(Terminal terminal) {
    Workspace.WorkspaceBuilder workspace = Workspace.builder().encoding(terminal.encoding());
    if (rules == null) {
      terminal.checkout("rules").ifPresent(workspace::rules);
      terminal.checkout("lexicon").ifPresent(workspace::lexicon);
    } else {
      workspace.rules(rules);
      terminal.checkout("lexicon").ifPresent(workspace::standardLexicon);
    }
    return workspace.addedRules(addedRules).lexicons(lexicons);
  }
}
