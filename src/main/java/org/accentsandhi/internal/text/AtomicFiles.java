package org.accentsandhi.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.accentsandhi.SandhiException;

/** Writes files so that a reader sees the old content or the new, and never a part. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Creates or replaces a file in a folder that exists. A replaced file keeps its permissions, and
   * a symbolic link is written through.
   */
  public static void write(Path file, byte[] content) {
    try {
      replace(Files.exists(file) ? file.toRealPath() : file, content);
    } catch (IOException e) {
      throw new SandhiException(file + ": cannot be written: " + reason(e), e);
    }
  }

  /** Fails now where {@link #write} would fail after a long job. */
  public static void requireWritable(Path file) {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    if (Files.isDirectory(file)) {
      throw new SandhiException(file + ": is a folder, but a file is needed");
    }
    if (!Files.isWritable(folder)) {
      throw new SandhiException(
          file
              + ": cannot be written: "
              + (Files.exists(folder) ? "permission denied" : "its folder does not exist"));
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.isRegularFile(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
        out.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The JDK's own messages would name the draft, which the user never sees. */
  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }
}
