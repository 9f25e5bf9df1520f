package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import org.accentsandhi.Sandhi;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command whose answers a CRF may rank. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Use a model that sandhi train wrote instead of the bundled one.")
  private @Nullable Path file;

  Sandhi.Builder applyTo(Sandhi.Builder builder) {
    return file == null ? builder : builder.model(file);
  }
}
