package org.accentsandhi.internal.engine;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.Bundled;
import org.accentsandhi.internal.text.Forms;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Finds rule files, in the order of their names. */
public final class RuleSources {
  private static final String FOLDER = "rules";

  private RuleSources() {}

  public static List<RuleSource> bundled() {
    return Bundled.list(FOLDER).stream()
        .filter(RuleSources::isRuleFile)
        .map(
            name ->
                new RuleSource(FOLDER + "/" + name, Forms.wholeKana(Bundled.read(FOLDER, name))))
        .toList();
  }

  /** Returns one file, or the {@code .drl} files that lie directly in a folder. */
  public static List<RuleSource> at(Path fileOrFolder, @Nullable Charset encoding) {
    return files(fileOrFolder).stream()
        .map(f -> new RuleSource(f.toString(), Forms.wholeKana(TextFiles.read(f, encoding))))
        .toList();
  }

  /** Returns the paths of what {@link #at} reads. */
  public static List<Path> files(Path fileOrFolder) {
    if (!Files.exists(fileOrFolder)) {
      throw new SandhiException(fileOrFolder + ": no such rule file or folder");
    }
    List<Path> files = Files.isDirectory(fileOrFolder) ? in(fileOrFolder) : List.of(fileOrFolder);
    if (files.isEmpty()) {
      throw new SandhiException(fileOrFolder + ": this folder holds no .drl file");
    }
    return files;
  }

  private static List<Path> in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(f -> isRuleFile(f.getFileName().toString())).sorted().toList();
    } catch (IOException e) {
      throw new SandhiException(folder + ": this folder cannot be read", e);
    }
  }

  /** Editors keep their locks and backups in hidden files with the same ending. */
  private static boolean isRuleFile(String name) {
    return name.endsWith(".drl") && !name.startsWith(".");
  }
}
