package org.accentsandhi.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/** Reads the text files that users edit. */
public final class TextFiles {
  private TextFiles() {}

  /** A file's text, with {@code \n} line ends and no byte order mark, and how it was saved. */
  public record Saved(String text, Charset charset, boolean marked, String lineEnd) {
    /** Other lines, saved in the same way; empty if the encoding lacks one of their characters. */
    public Optional<byte[]> encode(List<String> lines) {
      String all = (marked ? "\uFEFF" : "") + String.join(lineEnd, lines) + lineEnd;
      // Each of these encodings has only one of the two tildes.
      String held = all.replace('～', '〜');
      byte[] bytes =
          (charset.newEncoder().canEncode(all)
                  ? all
                  : charset.newEncoder().canEncode(held) ? held : all.replace('〜', '～'))
              .getBytes(charset);
      boolean intact = Forms.normal(new String(bytes, charset)).equals(Forms.normal(all));
      return intact ? Optional.of(bytes) : Optional.empty();
    }
  }

  /** Returns the text of a file whose encoding is detected. */
  public static String read(Path file) {
    return read(file, null);
  }

  /** Returns a file's text, decoded as {@link LineReader} does it. */
  public static String read(Path file, @Nullable Charset declared) {
    return open(file, declared).text();
  }

  public static Saved open(Path file, @Nullable Charset declared) {
    if (Files.isDirectory(file)) {
      throw new SandhiException(file + ": is a folder, but a file is needed");
    }
    try {
      return decode(Files.readAllBytes(file), file.toString(), declared);
    } catch (NoSuchFileException e) {
      throw new SandhiException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new SandhiException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new SandhiException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Decodes the bytes of a file, which errors call by this name. */
  public static Saved decode(byte[] bytes, String file, @Nullable Charset declared) {
    try (LineReader reader =
        new LineReader(file, new ByteArrayInputStream(bytes), declared, Integer.MAX_VALUE)) {
      StringJoiner text = new StringJoiner("\n");
      for (var line = reader.next(() -> {}); line != null; line = reader.next(() -> {})) {
        text.add(line.text());
      }
      String raw = new String(bytes, reader.charset());
      if (raw.endsWith("\n") || raw.endsWith("\r")) {
        text.add("");
      }
      String lineEnd = raw.contains("\r\n") ? "\r\n" : raw.contains("\r") ? "\r" : "\n";
      return new Saved(text.toString(), reader.charset(), reader.isMarked(), lineEnd);
    }
  }
}
