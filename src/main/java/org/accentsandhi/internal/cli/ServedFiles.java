package org.accentsandhi.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.web.Workspace;

/** Chooses the files that {@code sandhi serve} loads, and those that take its edits. */
@RequiredArgsConstructor
final class ServedFiles {
  private static final String WORDS = "user-dict.tsv";

  private final LoadOptions load;
  private final Terminal terminal;

  Workspace workspace(boolean editing) {
    SourceOptions sources = load.getSources();
    Workspace.WorkspaceBuilder workspace = sources.workspace(terminal);
    if (editing && sources.isBundled(terminal)) {
      Path copy = dataFolder().resolve("rules");
      Workspace.seed(copy);
      workspace.rules(copy);
    }
    for (Path file : load.getUserDictionaries()) {
      if (!editing && !Files.exists(file)) {
        throw new SandhiException(file + ": no such file");
      }
      workspace.dictionary(followed(file));
    }
    if (editing && load.getUserDictionaries().isEmpty()) {
      workspace.dictionary(
          Objects.requireNonNullElseGet(sources.namedRules(), ServedFiles::dataFolder)
              .resolve(WORDS));
    }
    return workspace.build();
  }

  /** The server writes through no link, but one that the user names is meant. */
  private static Path followed(Path file) {
    try {
      return Files.isSymbolicLink(file) ? file.toRealPath() : file;
    } catch (IOException e) {
      throw new SandhiException(file + ": is a link to no file", e);
    }
  }

  void tellPlaces(Workspace workspace) {
    Path rules = Objects.requireNonNull(workspace.rules()).toAbsolutePath();
    Path words = workspace.dictionary().orElseThrow().toAbsolutePath();
    boolean checkout = load.getSources().namedRules() == null && terminal.home() != null;
    terminal.warn(
        "edited rules go to "
            + rules
            + (checkout
                ? ", which the command reads too"
                : "; the command uses them with --rules"));
    terminal.warn("corrected words go to " + words + "; the command uses them with --user-dict");
  }

  private static Path dataFolder() {
    Map<String, String> environment = System.getenv();
    String shared = environment.getOrDefault("XDG_DATA_HOME", "");
    String home = environment.getOrDefault("HOME", "");
    return shared.isEmpty()
        ? Path.of(
            home.isEmpty() ? System.getProperty("user.home", "") : home,
            ".local",
            "share",
            "sandhi")
        : Path.of(shared, "sandhi");
  }
}
