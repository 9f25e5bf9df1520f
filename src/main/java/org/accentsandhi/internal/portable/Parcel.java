package org.accentsandhi.internal.portable;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.engine.Hashes;

/** The content of one file or folder of the user's. */
record Parcel(Role role, SortedMap<String, byte[]> files) implements Serializable {
  static Parcel of(Role role, Path path) {
    try {
      return new Parcel(role, role.read(path));
    } catch (IOException e) {
      throw new SandhiException(path + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Equal for parcels of the same role, names and content. */
  String fingerprint() {
    StringBuilder all = new StringBuilder(role.name());
    files.forEach(
        (name, bytes) -> all.append(' ').append(name).append(' ').append(Hashes.hex(bytes)));
    return Hashes.hex(all.toString());
  }

  /** Writes a copy, which stays until the JVM ends because some files are read on first use. */
  void unpackFor(Sandhi.Builder builder) {
    try {
      // Only its owner may enter a temporary folder, so nobody else can slip in a rule.
      Path folder = Files.createTempDirectory("sandhi");
      folder.toFile().deleteOnExit();
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        Path file = folder.resolve(entry.getKey());
        Files.createDirectories(file.getParent()).toFile().deleteOnExit();
        file.toFile().deleteOnExit();
        Files.write(file, entry.getValue());
      }
      role.give(builder, role.isFolder() ? folder : folder.resolve(files.firstKey()));
    } catch (IOException e) {
      throw new SandhiException(
          System.getProperty("java.io.tmpdir") + ": cannot hold a copy of your files: " + e, e);
    }
  }
}
