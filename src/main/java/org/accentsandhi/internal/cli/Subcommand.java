package org.accentsandhi.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every subcommand shares: the layout of its help, and the way to the terminal. */
@Command(abbreviateSynopsis = true, sortOptions = false, footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  final Terminal terminal() {
    return ((SandhiCommand) spec.root().userObject()).getTerminal();
  }

  final CommandLine root() {
    return spec.root().commandLine();
  }

  final ParameterException misuse(String problem) {
    return new ParameterException(spec.commandLine(), problem);
  }
}
