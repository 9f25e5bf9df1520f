package org.accentsandhi.internal.cli;

import java.util.Locale;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the script that completes commands and options in a shell. */
@Command(
    name = "completion",
    description = "Prints a completion script for bash or zsh.",
    footer = "  source <(sandhi completion)")
final class CompletionCommand extends Subcommand {
  /** The values of an option, which picocli lists as Java spells the constants. */
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[^)]*");

  @Override
  public Integer call() {
    String script = AutoComplete.bash("sandhi", root());
    terminal()
        .println(
            CHOICES
                .matcher(script)
                .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT).replace('_', '-')));
    return Main.DONE;
  }
}
