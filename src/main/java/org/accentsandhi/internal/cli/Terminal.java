package org.accentsandhi.internal.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.format.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * What surrounds a run of the command.
 *
 * @param out for results
 * @param err for everything else
 * @param watched whether standard error is a terminal
 * @param home the checkout whose rules and lexicon are read in place of the bundled ones, if any
 * @param filed whether the results go to a file, and so cannot meet a progress bar
 * @param encoding that of the input and the user's files, if it is not to be detected
 */
record Terminal(
    InputStream in,
    Writer out,
    PrintWriter err,
    Style style,
    boolean watched,
    @Nullable Path home,
    boolean filed,
    @Nullable Charset encoding) {
  Terminal(
      InputStream in,
      Writer out,
      PrintWriter err,
      Style style,
      boolean watched,
      @Nullable Path home) {
    this(in, out, err, style, watched, home, false, null);
  }

  /** Whoever read the results has stopped, as {@code head} does. That is no fault. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Text in UTF-8 over a stream that takes bytes too. */
  private static final class Results extends BufferedWriter {
    private final OutputStream bytes;

    Results(OutputStream bytes) {
      super(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
      this.bytes = bytes;
    }
  }

  static Terminal system() {
    String home = System.getProperty("sandhi.home");
    // System.out would hide a closed pipe or a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(
        System.in,
        new Results(out),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        CommandLine.Help.Ansi.AUTO.enabled() ? Style.COLOUR : Style.PLAIN,
        isTerminal(2),
        home == null ? null : Path.of(home),
        Files.isRegularFile(Path.of("/dev/stdout")),
        null);
  }

  Terminal reading(@Nullable Charset declared) {
    return new Terminal(in, out, err, style, watched, home, filed, declared);
  }

  Terminal writingTo(OutputStream file) {
    Writer results = new Results(file);
    return new Terminal(in, results, err, Style.PLAIN, watched, home, true, encoding);
  }

  /** A folder of the checkout, by a path that is short when the user stands in the checkout. */
  Optional<Path> checkout(String folder) {
    Path here = Path.of("").toAbsolutePath();
    return Optional.ofNullable(home)
        .map(root -> root.toAbsolutePath().resolve(folder).normalize())
        .map(path -> path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path);
  }

  void println(String result) {
    stream(Printable.of(result));
  }

  /** As {@link #println}, for a result that may be too long to hold. */
  void stream(Printable result) {
    try {
      result.writeTo(out);
      out.write('\n');
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Whether the results go to a file or a pipe, where bytes that are not text do no harm. */
  boolean takesBytes() {
    return out instanceof Results && (filed || !isTerminal(1));
  }

  /** Writes a result that is not text. Ask {@link #takesBytes} first. */
  void write(byte[] result) {
    try {
      ((Results) out).bytes.write(result);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Tells the user anything that is no result: an error, a notice or a place. */
  void warn(String message) {
    err.println("sandhi: " + message);
  }

  private static RuntimeException unwritable(IOException e) {
    return String.valueOf(e.getMessage()).contains("Broken pipe")
        ? new ReaderGone()
        : new SandhiException("cannot write the results: " + e.getMessage(), e);
  }

  /** Java knows only whether input and output both are, so Linux is asked for the rest. */
  private static boolean isTerminal(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return CommandLine.Help.Ansi.AUTO.enabled();
    }
  }
}
