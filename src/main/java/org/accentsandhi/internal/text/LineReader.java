package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import lombok.Getter;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. Reads lines that end in LF, CR LF or CR, and never waits
 * for more than the line. Lines of ASCII commit to no encoding, so it is settled at the first that
 * is not.
 */
public final class LineReader implements AutoCloseable {
  private static final String MARK = "\uFEFF";

  /** A character of ISO-2022-JP between two escapes takes the most. */
  private static final int MOST_BYTES_A_CHARACTER = 8;

  private static final int CONTEXT = 16;

  private final String name;
  private final InputStream in;
  private final ByteWindow window;
  private final @Nullable Charset declared;
  private final int longest;
  private @Nullable CharsetDecoder decoder;
  private byte[] lineFeed = {'\n'};
  private byte[] carriageReturn = {'\r'};
  private boolean afterReturn;
  private long number;

  /** Whether the input began with a byte order mark. */
  @Getter private boolean marked;

  /** A line without its end, and where it stands. */
  public record Line(String text, String source, long number) {
    public String place() {
      return source + ":" + number;
    }
  }

  /**
   * Starts to read.
   *
   * @param declared replaces detection; it yields to a byte order mark and to Japanese in UTF-8
   * @param longest the most characters in a line
   */
  public LineReader(String name, InputStream in, @Nullable Charset declared, int longest) {
    this.name = name;
    this.in = in;
    this.window = new ByteWindow(in);
    this.declared = declared == null ? null : Encodings.named(declared.name());
    this.longest = longest;
  }

  /** Returns the next line, or null at the end; runs {@code onPause} before waiting for input. */
  public @Nullable Line next(Runnable onPause) {
    try {
      if (number++ == 0) {
        begin(onPause);
      }
      int unit = lineFeed.length;
      if (afterReturn && window.has(unit, onPause) && window.holds(0, lineFeed)) {
        window.skip(unit);
      }
      int length = 0;
      while (window.has(length + unit, onPause)
          && !window.holds(length, lineFeed)
          && !window.holds(length, carriageReturn)) {
        length += unit;
        if (length / MOST_BYTES_A_CHARACTER > longest) {
          throw tooLong();
        }
      }
      afterReturn = window.holds(length, carriageReturn);
      boolean closed = afterReturn || window.holds(length, lineFeed);
      length += closed ? unit : window.sample(length).length;
      return length == 0 ? null : line(decode(window.peek(length)), closed);
    } catch (IOException e) {
      throw fault("cannot be read: " + e.getMessage());
    }
  }

  /** The encoding of what has been read. */
  public Charset charset() {
    return decoder != null ? decoder.charset() : Objects.requireNonNullElse(declared, UTF_8);
  }

  public long bytesRead() {
    return window.taken();
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw fault("cannot be closed: " + e.getMessage());
    }
  }

  /** Settles how many bytes a line end has, by the first line and whatever has come with it. */
  private void begin(Runnable onPause) throws IOException {
    int at = 0;
    while (at < ByteWindow.SIZE
        && window.has(at + 1, onPause)
        && window.at(at) != '\n'
        && window.at(at) != '\r') {
      at++;
    }
    byte[] sample = window.sample(0);
    for (Charset charset :
        List.of(
            UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
      if (window.holds(0, MARK.getBytes(charset))) {
        window.skip(MARK.getBytes(charset).length);
        marked = true;
        settle(charset);
        return;
      }
    }
    Detection detection = new Detection(sample, this::fault);
    if (declared == null) {
      detection.wide().ifPresent(this::settle);
    } else if ("\n".getBytes(declared).length > 1) {
      Charset wide = declared.equals(UTF_16) ? detection.byteOrder() : declared;
      settle(detection.isSurelyNarrow() || detection.belies(wide) ? UTF_8 : wide);
    }
  }

  private CharsetDecoder settle(Charset charset) {
    lineFeed = "\n".getBytes(charset);
    carriageReturn = "\r".getBytes(charset);
    decoder = charset.newDecoder();
    return decoder;
  }

  private String decode(byte[] line) throws IOException {
    CharsetDecoder chosen = decoder;
    if (chosen == null && Detection.isPlainAscii(line)) {
      window.skip(line.length);
      return new String(line, UTF_8);
    }
    if (chosen == null) {
      chosen = settle(narrow(line));
    } else if (declared == null
        && lineFeed.length == 1
        && !charset().equals(UTF_8)
        && Encodings.isSurelyUtf8(line)) {
      throw fault(
          "this line is UTF-8, but those above are "
              + Encodings.label(charset())
              + "; save the whole text in one encoding");
    }
    ByteBuffer bytes = ByteBuffer.wrap(line);
    CharBuffer text = CharBuffer.allocate(line.length);
    chosen.decode(bytes, text, false);
    if (bytes.hasRemaining()) {
      throw fault(
          "byte 0x%02X is not valid here in %s; the text is damaged, mixes encodings or has another: %s"
              .formatted(bytes.get(), Encodings.label(charset()), Detection.FIX));
    }
    window.skip(line.length);
    return text.flip().toString();
  }

  private Charset narrow(byte[] line) throws IOException {
    int plain = 0;
    while (plain < line.length && line[plain] >= 0 && line[plain] != '\033') {
      plain++;
    }
    int from = Math.max(0, plain - CONTEXT);
    byte[] sample = window.sample(from);
    // A line that has only partly come may stop inside a character.
    int end = sample.length;
    while (end > line.length - from && sample[end - 1] != '\n' && sample[end - 1] != '\r') {
      end--;
    }
    sample = Arrays.copyOf(sample, end);
    if (declared != null) {
      return new Detection(sample, this::fault).belies(declared) ? UTF_8 : declared;
    }
    return Encodings.isSurelyUtf8(line) ? UTF_8 : new Detection(sample, this::fault).narrow();
  }

  /** Files that were joined have a mark where each began. */
  private Line line(String decoded, boolean closed) {
    String text =
        decoded.substring(decoded.startsWith(MARK) ? 1 : 0, decoded.length() - (closed ? 1 : 0));
    if (text.length() > longest) {
      throw tooLong();
    }
    return new Line(text, name, number);
  }

  private SandhiException tooLong() {
    return fault(
        String.format(Locale.ROOT, "the line is longer than the limit of %,d characters", longest));
  }

  private SandhiException fault(String problem) {
    return new SandhiException(name + ":" + number + ": " + problem);
  }
}
