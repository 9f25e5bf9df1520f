package org.accentsandhi.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** A hidden file that takes its target's place once it is whole, and is otherwise removed. */
public final class DraftFile implements AutoCloseable {
  private final Path file;
  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  /** A replaced file keeps its permissions, and a symbolic link is written through. */
  public DraftFile(Path file) {
    this.file = file;
    try {
      target = Files.exists(file) ? file.toRealPath() : file;
      draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
      channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(file, e);
    }
    try {
      if (Files.isRegularFile(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
    } catch (IOException e) {
      close();
      throw AtomicFiles.unwritable(file, e);
    }
  }

  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Puts what was written in the target's place. */
  public void commit() {
    try {
      channel.force(false);
      channel.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(file, e);
    }
  }

  /** Removes the draft, leaving it open for a thread that may still be writing. */
  public void discard() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(file, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw AtomicFiles.unwritable(file, e);
    } finally {
      discard();
    }
  }
}
