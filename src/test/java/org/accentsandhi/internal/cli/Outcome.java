package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.accentsandhi.internal.format.Style;

/** What one run of the command, in this process, left behind. */
record Outcome(int status, String out, String err) {
  static Outcome of(String... args) {
    return fed("", args);
  }

  static Outcome fed(String input, String... args) {
    return of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), null, args);
  }

  static Outcome of(InputStream in, Path home, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(new Terminal(in, out, new PrintWriter(err), Style.PLAIN, false, home), args);
    return new Outcome(status, out.toString(), err.toString());
  }

  void assertFailed(int expected, String... words) {
    assertThat(err).contains(words).doesNotContain("\tat ");
    assertThat(status).isEqualTo(expected);
  }
}
