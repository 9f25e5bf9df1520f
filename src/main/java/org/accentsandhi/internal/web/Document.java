package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.engine.Hashes;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Bundled;
import org.accentsandhi.internal.text.Encodings;
import org.accentsandhi.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A rule file or a table.
 *
 * @param name what the API and its traces call it
 * @param source where it is read, unless that is the jar
 * @param target where it is saved, if it can be
 * @param root the folder or file that the user named, which the target must not leave
 */
record Document(String name, @Nullable Path source, @Nullable Path target, @Nullable Path root) {
  static boolean isTable(String name) {
    return name.startsWith("lexicon/");
  }

  static String version(String text) {
    return Hashes.hex(text);
  }

  TextFiles.Saved read(@Nullable Charset encoding) {
    if (source != null) {
      return TextFiles.open(source, encoding);
    }
    String text =
        Bundled.read(isTable(name) ? "lexicon" : "rules", name.substring(name.indexOf('/') + 1));
    return new TextFiles.Saved(text, UTF_8, false, "\n");
  }

  /** The target, unless a symbolic link leads from it out of the user's folder. */
  Path writable() {
    if (target == null || root == null) {
      throw new Refusal(
          HttpStatus.FORBIDDEN, name + " is in the jar; serve a folder with --rules DIR");
    }
    Path existing = target.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    try {
      if (Files.exists(existing) && existing.toRealPath().startsWith(root.toRealPath())) {
        return target;
      }
    } catch (IOException e) {
      throw new SandhiException(name + ": cannot be written: " + e.getMessage(), e);
    }
    throw new Refusal(
        HttpStatus.FORBIDDEN,
        name + " is a link that leads out of " + root + ", so it is not written");
  }

  /** Saves the text with the encoding and the line ends that the file had. */
  void write(String text, TextFiles.Saved old) {
    Path file = writable();
    byte[] bytes =
        old.encode(text.lines().toList())
            .orElseThrow(
                () ->
                    new SandhiException(
                        name
                            + ": is in "
                            + Encodings.label(old.charset())
                            + ", which cannot hold this text; save the file as UTF-8"));
    makeFolderOf(file);
    AtomicFiles.write(file, bytes);
  }

  static void makeFolderOf(Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new SandhiException(folder + ": cannot make a folder here", e);
    }
  }
}
