package org.accentsandhi.internal.cli;

import lombok.Getter;
import org.accentsandhi.Boundaries;
import picocli.CommandLine.Option;

/** The option that says where phrase boundaries come from. */
final class BoundariesOption {
  @Getter
  @Option(
      names = "--boundaries",
      paramLabel = "HOW",
      description =
          "predicted (default), or marked: a / in the text is a phrase boundary, and there are no"
              + " others but punctuation.")
  private Boundaries source = Boundaries.PREDICTED;
}
