package org.accentsandhi.internal.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.engine.RuleBase;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Starts the command, watches for a rule that never ends, and turns faults into exit statuses. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private static final Duration LONGEST_RULE = Duration.ofSeconds(10);
  private static final long POLL_MILLIS = 500;

  private Main() {}

  public static void main(String[] args) {
    // The dictionary takes longest, so it need not wait for the options to be parsed.
    Backstage.preloadDictionary();
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    SandhiCommand root = new SandhiCommand(terminal);
    CommandLine line =
        new CommandLine(root)
            .setExpandAtFiles(false)
            .setAllowSubcommandsAsOptionParameters(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(terminal.out()))
            .setErr(terminal.err());
    try {
      ParseResult parsed = line.parseArgs(Arguments.mended(args));
      if (CommandLine.printHelpIfRequested(parsed)) {
        terminal.flush();
        return DONE;
      }
      Callable<Integer> command = chosen(parsed);
      return outputOf(parsed)
          .run(
              terminal.reading(root.getEncoding()),
              directed -> {
                root.setTerminal(directed);
                // The server watches each request itself, and outlives a rule that never ends.
                return command instanceof ServeCommand server
                    ? server.call()
                    : watch(directed, command);
              });
    } catch (ParameterException e) {
      return misused(terminal, e);
    } catch (ExecutionException e) {
      return failed(terminal, Objects.requireNonNullElse(e.getCause(), e), root.isDebug());
    } catch (InterruptedException | RuntimeException e) {
      return failed(terminal, e, root.isDebug());
    }
  }

  /** The last command named. What stands before it would be ignored, so it is refused. */
  private static Callable<Integer> chosen(ParseResult parsed) {
    if (!parsed.hasSubcommand()) {
      return parsed.commandSpec().commandLine().getCommand();
    }
    if (parsed.matchedArgs().stream().anyMatch(arg -> arg != parsed.matchedOption("--debug"))) {
      CommandLine command = parsed.subcommand().commandSpec().commandLine();
      throw new ParameterException(
          command, "options and text go after \"" + command.getCommandName() + "\"");
    }
    return chosen(parsed.subcommand());
  }

  /** The chosen command's {@code -o}, which is applied here so that no command need know of it. */
  private static OutputOption outputOf(ParseResult parsed) {
    if (parsed.hasSubcommand()) {
      return outputOf(parsed.subcommand());
    }
    return parsed.commandSpec().mixins().values().stream()
        .map(CommandSpec::userObject)
        .filter(OutputOption.class::isInstance)
        .map(OutputOption.class::cast)
        .findFirst()
        .orElseGet(OutputOption::new);
  }

  /** Runs the command on a thread of its own, which can be left behind if a rule never ends. */
  private static int watch(Terminal terminal, Callable<Integer> command)
      throws ExecutionException, InterruptedException {
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              try {
                return command.call();
              } finally {
                terminal.flush();
              }
            });
    Workers.daemon(task).start();
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        Optional<SandhiException> stuck = RuleBase.stuckRule(LONGEST_RULE);
        if (stuck.isPresent()) {
          terminal.flush();
          throw stuck.get();
        }
      }
    }
  }

  private static int misused(Terminal terminal, ParameterException fault) {
    terminal.warn(String.valueOf(fault.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, terminal.err());
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("Try \"" + command + " --help\".");
    return BAD_USAGE;
  }

  private static int failed(Terminal terminal, Throwable fault, boolean debug) {
    if (fault instanceof ParameterException usage) {
      return misused(terminal, usage);
    }
    if (fault instanceof Terminal.ReaderGone) {
      return DONE;
    }
    if (fault instanceof SandhiException) {
      terminal.warn(String.valueOf(fault.getMessage()));
    } else if (fault instanceof OutOfMemoryError) {
      terminal.warn("out of memory; give Java more, as with SANDHI_JAVA_OPTS=-Xmx2g");
    } else {
      terminal.warn("internal error: " + fault + (debug ? "" : " (--debug shows where)"));
    }
    if (debug) {
      fault.printStackTrace(terminal.err());
    }
    return FAILED;
  }
}
