package org.accentsandhi.internal.portable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.engine.RuleSources;
import org.accentsandhi.internal.text.Bundled;

/** What a user's file or folder is for, and so which of its files Sandhi reads. */
public enum Role {
  RULES,
  ADDED_RULES,
  LEXICON,
  USER_DICTIONARY,
  MODEL;

  private static final String TABLES = "lexicon";

  void give(Sandhi.Builder builder, Path path) {
    switch (this) {
      case RULES -> builder.rules(path);
      case ADDED_RULES -> builder.addRules(path);
      case LEXICON -> builder.lexicon(path);
      case USER_DICTIONARY -> builder.userDictionary(path);
      case MODEL -> builder.model(path);
    }
  }

  /** Whether the copy is a folder of what {@link #read} returns, rather than its only file. */
  boolean isFolder() {
    return this != USER_DICTIONARY && this != MODEL;
  }

  /** The content of each file that matters, under a relative name for its copy. */
  SortedMap<String, byte[]> read(Path path) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    switch (this) {
      case RULES -> {
        addNumbered(files, RuleSources.files(path));
        addTables(files, path.resolve(TABLES), TABLES + "/");
      }
      case ADDED_RULES -> addNumbered(files, RuleSources.files(path));
      case LEXICON -> addTables(files, path, "");
      case USER_DICTIONARY, MODEL -> addNumbered(files, List.of(path));
    }
    return files;
  }

  /** Names are cut down to ASCII, which any locale can spell. The number keeps their order. */
  private static void addNumbered(SortedMap<String, byte[]> files, List<Path> paths)
      throws IOException {
    for (Path path : paths) {
      String name = path.getFileName().toString().replaceAll("[^\\w.-]", "_");
      files.put(
          String.format(Locale.ROOT, "%05d-%s", files.size(), name), Files.readAllBytes(path));
    }
  }

  private static void addTables(SortedMap<String, byte[]> files, Path folder, String prefix)
      throws IOException {
    for (String name : Bundled.list(TABLES)) {
      if (name.endsWith(".tsv") && Files.exists(folder.resolve(name))) {
        files.put(prefix + name, Files.readAllBytes(folder.resolve(name)));
      }
    }
  }
}
