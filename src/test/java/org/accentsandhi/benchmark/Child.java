package org.accentsandhi.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A process under measurement. Its messages pass through to standard error. */
final class Child implements AutoCloseable {
  static final Path JAVA_TOOLS = Path.of(System.getProperty("java.home"), "bin");

  private final Process process;
  private final BufferedReader output;

  Child(ProcessBuilder command) throws IOException {
    process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    output = process.inputReader(UTF_8);
  }

  /** The launcher, as a user runs it. */
  static ProcessBuilder sandhi(String... arguments) {
    ProcessBuilder command = new ProcessBuilder(System.getProperty("sandhi.launcher"));
    command.command().addAll(List.of(arguments));
    return command;
  }

  static ProcessBuilder inOneGigabyte(String... arguments) {
    ProcessBuilder command = sandhi(arguments);
    command.environment().merge("SANDHI_JAVA_OPTS", "-Xmx1g", (own, heap) -> own + " " + heap);
    return command;
  }

  /** Runs a command to its end, and returns what it printed. */
  static List<String> run(ProcessBuilder command, String input)
      throws IOException, InterruptedException {
    try (Child child = new Child(command)) {
      child.sendAll(input);
      List<String> lines = child.output.lines().toList();
      int status = child.process.waitFor();
      Report.require(status == 0, command.command() + " ended with status " + status);
      return lines;
    }
  }

  /** Writes a short input and ends it. */
  void sendAll(String input) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
  }

  String readLine() throws IOException {
    String line = output.readLine();
    Report.require(line != null, "the process ended without an answer");
    return line;
  }

  /** Feeds lines to a co-process and waits for as many back, which may be too long to keep. */
  void exchange(List<String> lines) throws IOException {
    CompletableFuture<Void> fed = CompletableFuture.runAsync(() -> feed(lines));
    char[] buffer = new char[1 << 16];
    for (int left = lines.size(); left > 0; ) {
      int count = output.read(buffer);
      Report.require(count >= 0, "the process ended with " + left + " lines unanswered");
      for (int i = 0; i < count; i++) {
        left -= buffer[i] == '\n' ? 1 : 0;
      }
    }
    fed.join();
  }

  long pid() {
    return process.pid();
  }

  /** Of all its threads, the collector's and the compiler's too. */
  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private void feed(List<String> lines) {
    try {
      Writer in = process.outputWriter(UTF_8);
      for (String line : lines) {
        in.append(line).append('\n');
      }
      in.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
