package org.accentsandhi.internal.engine;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.accentsandhi.internal.text.Bundled;
import org.jspecify.annotations.Nullable;

/** Finds a rule file's bytecode by content: in the jar, in the user's cache, or by compiling. */
public final class RuleCache {
  static final String PRECOMPILED = "compiled";
  static final String BUILD_ID = "build-id";

  private final @Nullable PrivateFolder folder;

  private RuleCache(@Nullable PrivateFolder folder) {
    this.folder = folder;
  }

  /** Uses {@code $SANDHI_CACHE}, {@code $XDG_CACHE_HOME/sandhi} or {@code ~/.cache/sandhi}. */
  public static RuleCache standard() {
    try {
      return in(standardFolder(System.getenv(), System.getProperty("user.home", "")));
    } catch (InvalidPathException e) {
      // The locale cannot spell the folder's name.
      return none();
    }
  }

  public static RuleCache in(Path folder) {
    return new RuleCache(new PrivateFolder(folder));
  }

  /** Keeps nothing on disk. The rules that were compiled into the jar are still used. */
  public static RuleCache none() {
    return new RuleCache(null);
  }

  static Path standardFolder(Map<String, String> environment, String userHome) {
    String own = environment.getOrDefault("SANDHI_CACHE", "");
    if (!own.isEmpty()) {
      return Path.of(own);
    }
    String shared = environment.getOrDefault("XDG_CACHE_HOME", "");
    if (!shared.isEmpty()) {
      return Path.of(shared, "sandhi");
    }
    // Java takes user.home from the password file, but ~ means $HOME.
    String home = environment.getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? userHome : home, ".cache", "sandhi");
  }

  CompiledFile compiled(RuleSource source) {
    String name = CacheEntry.name(Bundled.read(PRECOMPILED, BUILD_ID), source.text());
    return Bundled.bytes(PRECOMPILED, name)
        .flatMap(entry -> CacheEntry.decode(name, entry))
        .or(() -> stored(name))
        .orElseGet(() -> compileAndStore(name, source));
  }

  private Optional<CompiledFile> stored(String name) {
    return folder == null
        ? Optional.empty()
        : folder.read(name).flatMap(entry -> CacheEntry.decode(name, entry));
  }

  private CompiledFile compileAndStore(String name, RuleSource source) {
    CompiledFile compiled = RuleCompiler.compile(source);
    if (folder != null) {
      folder.write(name, CacheEntry.encode(name, compiled));
    }
    return compiled;
  }
}
