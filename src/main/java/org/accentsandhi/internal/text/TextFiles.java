package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.accentsandhi.SandhiException;

/** Reads the text files that users edit. */
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFiles() {}

  /** Returns the text of a UTF-8 file, with no byte order mark and with {@code \n} line ends. */
  public static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw new SandhiException(file + ": is a folder, but a file is needed");
    }
    try {
      return decode(Files.readAllBytes(file), file.toString());
    } catch (NoSuchFileException e) {
      throw new SandhiException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new SandhiException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new SandhiException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  static String decode(byte[] bytes, String file) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = UTF_8.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (malformed) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new SandhiException(
          "%s:%s: byte 0x%02X is not valid here; save the file as UTF-8"
              .formatted(file, line, bytes[in.position()]));
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }
}
