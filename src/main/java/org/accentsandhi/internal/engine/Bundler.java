package org.accentsandhi.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.lexicon.EntryIndex;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Bundled;

/** The build step that puts {@code rules/}, {@code lexicon/} and the compiled rules in the jar. */
public final class Bundler {
  /** Compiled rules link against the first package, and the second decides their form. */
  private static final List<String> BUILD_ID_PACKAGES =
      List.of("org/accentsandhi/facts", "org/accentsandhi/internal/engine");

  private final Path classes;
  private final Path bundle;

  private Bundler(Path classes) {
    this.classes = classes;
    this.bundle = classes.resolve(Bundled.ROOT);
  }

  /**
   * Takes the checkout, the folder of classes, the version of Drools, and whether a rule file that
   * does not compile fails the build. The launcher's build goes on, so that the command can report
   * the file in its usual way.
   */
  public static void main(String[] args) throws IOException {
    Bundler bundler = new Bundler(Path.of(args[1]));
    bundler.copy(Path.of(args[0]), "rules");
    bundler.copy(Path.of(args[0]), "lexicon");
    EntryIndex.writeAll(bundler.bundle);
    if (!bundler.precompile(bundler.buildId(args[2])) && Boolean.parseBoolean(args[3])) {
      System.exit(1);
    }
  }

  private void copy(Path checkout, String folder) throws IOException {
    Path from = checkout.resolve(folder);
    Path to = Files.createDirectories(bundle.resolve(folder));
    for (Path old : filesIn(to)) {
      Files.delete(old);
    }
    StringBuilder index = new StringBuilder();
    for (Path file : filesIn(from)) {
      String name = file.getFileName().toString();
      if (!name.startsWith(".") && !name.endsWith("~")) {
        Files.copy(file, to.resolve(name));
        index.append(name).append('\n');
      }
    }
    Files.writeString(to.resolve(Bundled.INDEX), index, UTF_8);
  }

  private String buildId(String droolsVersion) throws IOException {
    StringBuilder parts = new StringBuilder(droolsVersion);
    for (String folder : BUILD_ID_PACKAGES) {
      for (Path file : filesIn(classes.resolve(folder))) {
        parts.append(Hashes.hex(Files.readAllBytes(file)));
      }
    }
    return Hashes.hex(parts.toString());
  }

  private boolean precompile(String buildId) throws IOException {
    Path folder = Files.createDirectories(bundle.resolve(RuleCache.PRECOMPILED));
    Set<Path> wanted = new HashSet<>();
    wanted.add(Files.writeString(folder.resolve(RuleCache.BUILD_ID), buildId, UTF_8));
    boolean sound = true;
    for (RuleSource source : RuleSources.bundled()) {
      String name = CacheEntry.name(buildId, source.text());
      Path entry = folder.resolve(name);
      wanted.add(entry);
      try {
        if (!Files.exists(entry)) {
          AtomicFiles.write(entry, CacheEntry.encode(name, RuleCompiler.compile(source)));
        }
      } catch (SandhiException e) {
        System.err.println(e.getMessage());
        sound = false;
      }
    }
    for (Path file : filesIn(folder)) {
      if (!wanted.contains(file)) {
        Files.delete(file);
      }
    }
    return sound;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
