package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.accentsandhi.SandhiException;

/** The copies of {@code rules/} and {@code lexicon/} that the build puts into the jar. */
public final class Bundled {
  /** Where the folders lie on the class path. */
  public static final String ROOT = "org/accentsandhi/bundled/";

  /** The file that lists a folder, since class loaders cannot. */
  public static final String INDEX = ".index";

  private Bundled() {}

  /** Returns the sorted names of the files in a bundled folder. */
  public static List<String> list(String folder) {
    return read(folder, INDEX).lines().toList();
  }

  public static String read(String folder, String name) {
    String file = folder + "/" + name;
    return bytes(folder, name)
        .map(bytes -> TextFiles.decode(bytes, file, UTF_8).text())
        .orElseThrow(() -> new SandhiException(file + ": not bundled with this build of Sandhi"));
  }

  public static Optional<byte[]> bytes(String folder, String name) {
    try (InputStream in = Bundled.class.getResourceAsStream("/" + ROOT + folder + "/" + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the bundled " + folder + "/" + name, e);
    }
  }
}
