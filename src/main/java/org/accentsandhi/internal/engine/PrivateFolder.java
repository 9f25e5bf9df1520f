package org.accentsandhi.internal.engine;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.AtomicFiles;
import org.slf4j.LoggerFactory;

/**
 * The folder of cached rules. Its entries are code, so it is used only while no one else can write
 * to it. No fault here is an error: it only costs a compilation.
 */
final class PrivateFolder {
  static final int MAX_ENTRIES = 200;

  private static final Path OWN_PROCESS = Path.of("/proc/self");

  private final Path folder;
  private final boolean posix;

  PrivateFolder(Path folder) {
    this.folder = folder;
    this.posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  Optional<byte[]> read(String name) {
    Path file = folder.resolve(name);
    try {
      if (Files.isRegularFile(file) && isPrivate(folder) && isPrivate(file)) {
        byte[] entry = Files.readAllBytes(file);
        markUsed(file);
        return Optional.of(entry);
      }
    } catch (IOException e) {
      note(e);
    }
    return Optional.empty();
  }

  void write(String name, byte[] entry) {
    Path file = folder.resolve(name);
    try {
      create();
      if (isPrivate(folder)) {
        AtomicFiles.write(file, entry);
        if (posix) {
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
        dropLeastRecentlyUsed();
      }
    } catch (IOException | SandhiException e) {
      note(e);
    }
  }

  private void create() throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (posix) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(folder);
    }
  }

  private boolean isPrivate(Path path) throws IOException {
    if (!posix) {
      return true;
    }
    PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
    // A container's user often has no name, but its process still has an owner.
    boolean ours =
        Files.exists(OWN_PROCESS)
            ? attributes.owner().equals(Files.getOwner(OWN_PROCESS))
            : attributes.owner().getName().equals(System.getProperty("user.name"));
    return ours
        && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
  }

  private void markUsed(Path file) {
    try {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
    } catch (IOException e) {
      note(e);
    }
  }

  private void dropLeastRecentlyUsed() throws IOException {
    Map<Path, FileTime> lastUse = new HashMap<>();
    String glob = "[0-9a-f]".repeat(64) + CacheEntry.SUFFIX;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      for (Path entry : entries) {
        lastUse.put(entry, Files.getLastModifiedTime(entry));
      }
    }
    var newestFirst = Map.Entry.<Path, FileTime>comparingByValue().reversed();
    for (var old : lastUse.entrySet().stream().sorted(newestFirst).skip(MAX_ENTRIES).toList()) {
      Files.deleteIfExists(old.getKey());
    }
  }

  private void note(Exception fault) {
    LoggerFactory.getLogger(PrivateFolder.class).debug("Rule cache {}", folder, fault);
  }
}
