package org.accentsandhi.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.accentsandhi.SandhiException;

/** Writes files so that a reader sees the old content or the new, and never a part. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Creates or replaces a file in a folder that exists. A replaced file keeps its permissions, and
   * a symbolic link is written through.
   */
  public static void write(Path file, byte[] content) {
    try (DraftFile draft = new DraftFile(file)) {
      draft.stream().write(content);
      draft.commit();
    } catch (IOException e) {
      throw unwritable(file, e);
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

  static SandhiException unwritable(Path file, IOException e) {
    return new SandhiException(file + ": cannot be written: " + reason(e), e);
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
