package org.accentsandhi.internal.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.DraftFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that prints results. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the results to FILE, which appears only once they are complete.")
  private @Nullable Path file;

  /** Runs a command with its results going where the option says, and returns its status. */
  int run(Terminal terminal, Job job) throws ExecutionException, InterruptedException {
    if (file == null || file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
      return job.run(terminal);
    }
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      // A device or a named pipe is written to, never replaced.
      try (OutputStream out = new FileOutputStream(file.toFile())) {
        return job.run(terminal.writingTo(out));
      } catch (IOException e) {
        throw new SandhiException(file + ": cannot be written: " + e.getMessage(), e);
      }
    }
    AtomicFiles.requireWritable(file);
    try (DraftFile draft = new DraftFile(file)) {
      Runtime.getRuntime().addShutdownHook(new Thread(draft::discard));
      int status = job.run(terminal.writingTo(draft.stream()));
      draft.commit();
      return status;
    }
  }

  /** A command, which flushes its results before it returns. */
  interface Job {
    int run(Terminal terminal) throws ExecutionException, InterruptedException;
  }
}
