package org.accentsandhi.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Bundled;
import org.accentsandhi.internal.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Copies the standard rules and tables to where a user can edit them. */
@Command(
    name = "export",
    description = "Writes the rules into DIR and the tables into DIR/lexicon, for --rules DIR.",
    footer = {"  sandhi rules export my-rules", "  sandhi --rules my-rules 経済界"})
final class RulesExportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder, which is made if it is missing.")
  private Path folder = Path.of("");

  @Option(names = "--force", description = "Replace files that have been changed.")
  private boolean force;

  @Override
  public Integer call() {
    Map<Path, String> files = new LinkedHashMap<>();
    standard("rules").forEach((name, text) -> files.put(folder.resolve(name), text));
    standard("lexicon")
        .forEach((name, text) -> files.put(folder.resolve("lexicon").resolve(name), text));
    if (!force) {
      refuseChanged(files);
    }
    try {
      Files.createDirectories(folder.resolve("lexicon"));
    } catch (IOException e) {
      throw new SandhiException(folder + ": cannot make a folder here", e);
    }
    files.forEach((file, text) -> AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8)));
    terminal().warn("wrote " + files.size() + " files; use them with --rules " + folder);
    return Main.DONE;
  }

  private void refuseChanged(Map<Path, String> files) {
    List<String> changed = new ArrayList<>();
    files.forEach(
        (file, text) -> {
          if (Files.exists(file) && !TextFiles.read(file, terminal().encoding()).equals(text)) {
            changed.add(file.toString());
          }
        });
    if (!changed.isEmpty()) {
      throw new SandhiException(
          "nothing was written, since changes would be lost in "
              + String.join(", ", changed)
              + "; --force replaces them");
    }
  }

  /** The text of each file of a standard folder, by name. */
  private Map<String, String> standard(String name) {
    Map<String, String> files = new TreeMap<>();
    Optional<Path> live = terminal().checkout(name);
    if (live.isEmpty()) {
      Bundled.list(name).forEach(file -> files.put(file, Bundled.read(name, file)));
      return files;
    }
    try (var entries = Files.newDirectoryStream(live.get(), "[!.]*.{drl,tsv,md}")) {
      entries.forEach(file -> files.put(file.getFileName().toString(), TextFiles.read(file)));
    } catch (IOException e) {
      throw new SandhiException(live.get() + ": this folder cannot be read", e);
    }
    return files;
  }
}
