package org.accentsandhi.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that end in LF or CR LF. Unlike {@link java.io.BufferedReader}, it bounds their
 * length, knows the line of a bad byte, and says when it is about to wait.
 */
final class LineReader implements AutoCloseable {
  private static final int BUFFER = 1 << 14;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String name;
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;
  private long number;

  /** A line without its end, and where it stands. */
  record Line(String text, String source, long number) {
    String place() {
      return source + ":" + number;
    }
  }

  LineReader(String name, InputStream in, Charset charset) {
    this.name = name;
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  /** Returns the next line, or null at the end; runs {@code onPause} before waiting for input. */
  @Nullable Line next(Runnable onPause) {
    number++;
    StringBuilder text = new StringBuilder();
    while (chars.hasRemaining() || decode(onPause)) {
      char c = chars.get();
      if (c == '\n') {
        return line(text);
      }
      if (text.length() >= Sandhi.MAX_TEXT_LENGTH + (c == '\r' ? 1 : 0)) {
        throw fault(
            String.format(
                Locale.ROOT,
                "the line is longer than the limit of %,d characters",
                Sandhi.MAX_TEXT_LENGTH));
      }
      if (c != BYTE_ORDER_MARK || number > 1 || !text.isEmpty()) {
        text.append(c);
      }
    }
    return text.isEmpty() ? null : line(text);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw fault("cannot be closed: " + e.getMessage());
    }
  }

  private Line line(StringBuilder text) {
    boolean crLf = !text.isEmpty() && text.charAt(text.length() - 1) == '\r';
    return new Line(text.substring(0, text.length() - (crLf ? 1 : 0)), name, number);
  }

  /** A bad byte is reported only once everything before it has been handed out. */
  private boolean decode(Runnable onPause) {
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), ended);
      if (chars.flip().hasRemaining()) {
        return true;
      }
      if (result.isError()) {
        throw fault(
            "byte 0x%02X is not valid here; the input must be %s"
                .formatted(bytes.get(bytes.position()), decoder.charset()));
      }
      if (ended) {
        return false;
      }
      read(onPause);
    }
  }

  private void read(Runnable onPause) {
    try {
      if (in.available() == 0) {
        onPause.run();
      }
      byte[] more = new byte[bytes.compact().remaining()];
      int count = in.read(more);
      ended = count < 0;
      bytes.put(more, 0, Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw fault("cannot be read: " + e.getMessage());
    }
  }

  private SandhiException fault(String problem) {
    return new SandhiException(name + ":" + number + ": " + problem);
  }
}
