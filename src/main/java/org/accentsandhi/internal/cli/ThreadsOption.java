package org.accentsandhi.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that says how many texts are analysed at a time. */
final class ThreadsOption {
  private static final int MOST_THREADS = 256;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Analyse up to N lines at a time (default 1). The order is kept.")
  private int threads = 1;

  int count() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new ParameterException(
          command.commandLine(), "--threads takes 1 to " + MOST_THREADS + ", not " + threads);
    }
    return threads;
  }
}
