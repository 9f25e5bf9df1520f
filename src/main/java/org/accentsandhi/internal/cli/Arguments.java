package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;

/** Java decodes arguments by the locale, and an ASCII one turns Japanese into U+FFFD. */
final class Arguments {
  private static final char LOST = 0xFFFD;

  private Arguments() {}

  /** The arguments, with those that lost characters read again as UTF-8 where Linux has them. */
  static String[] mended(String[] args) {
    if (Stream.of(args).allMatch(arg -> arg.indexOf(LOST) < 0)) {
      return args;
    }
    try {
      String line =
          UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(Files.readAllBytes(Path.of("/proc/self/cmdline"))))
              .toString();
      String[] raw = line.substring(0, line.length() - 1).split("\0", -1);
      if (raw.length > args.length) {
        return Arrays.copyOfRange(raw, raw.length - args.length, raw.length);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    throw unreadable(new IOException("the arguments came from a file"));
  }

  private static SandhiException unreadable(IOException cause) {
    return new SandhiException(
        "an argument has characters that this locale cannot decode; use a UTF-8 locale, or pass the text on standard input",
        cause);
  }
}
