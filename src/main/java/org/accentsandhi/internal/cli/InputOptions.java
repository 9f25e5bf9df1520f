package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.LineReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of every command that reads text. */
final class InputOptions {
  private static final Pattern FILE_NAME = Pattern.compile("-|\\S+\\.(txt|tsv|csv)");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Parameters(
      paramLabel = "TEXT",
      description = "Text, each argument a line. With none and no -i, standard input is read.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Read a file; - is standard input.")
  private @Nullable Path file;

  @Mixin private ColumnOptions columns = new ColumnOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  /** Whether a text or a file was named. */
  boolean isGiven() {
    return file != null || !texts.isEmpty();
  }

  /** As {@link #open}, for a command meant for files: a sole argument that names one is read. */
  Input openCorpus(Terminal terminal) {
    if (file == null
        && texts.size() == 1
        && (FILE_NAME.matcher(texts.get(0)).matches() || new File(texts.get(0)).exists())) {
      file = Path.of(texts.get(0));
      texts = List.of();
    }
    return open(terminal);
  }

  /** Opens the input. Do so before loading rules, so that a wrong name is reported at once. */
  Input open(Terminal terminal) {
    int count = threads.count();
    if (file != null && !texts.isEmpty()) {
      throw new ParameterException(command.commandLine(), "give either TEXT or -i FILE, not both");
    }
    LineReader reader = reader(terminal);
    long size = file == null ? 0 : file.toFile().length();
    return new Input(reader, columns.rows(reader, command.commandLine()), size, count, terminal);
  }

  private LineReader reader(Terminal terminal) {
    Charset charset = terminal.encoding();
    if (!texts.isEmpty()) {
      byte[] lines = (String.join("\n", texts) + "\n").getBytes(UTF_8);
      return new LineReader(
          "arguments", new ByteArrayInputStream(lines), UTF_8, Sandhi.MAX_TEXT_LENGTH);
    }
    if (file == null || file.toString().equals("-")) {
      return new LineReader("standard input", terminal.in(), charset, Sandhi.MAX_TEXT_LENGTH);
    }
    try {
      // Unlike Files.newInputStream, this can tell when a named pipe pauses.
      return new LineReader(
          file.toString(), new FileInputStream(file.toFile()), charset, Sandhi.MAX_TEXT_LENGTH);
    } catch (IOException e) {
      String problem =
          Files.isDirectory(file)
              ? "is a folder, but a file is needed"
              : Files.exists(file) ? "cannot be read" : "no such file";
      throw new SandhiException(file + ": " + problem, e);
    }
  }
}
