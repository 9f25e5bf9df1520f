package org.accentsandhi.internal.cli;

import picocli.CommandLine.Command;

/** Groups the commands for rule authors. */
@Command(
    name = "rules",
    description = "Lists, checks or exports the rules, or shows what an edit changes.",
    subcommands = {
      RulesListCommand.class,
      RulesCheckCommand.class,
      RulesDiffCommand.class,
      RulesExportCommand.class
    },
    footer = {"  sandhi rules export my-rules", "  sandhi rules check --rules my-rules"})
final class RulesCommand extends Subcommand {
  @Override
  public Integer call() {
    throw misuse("say what to do with the rules: list, check, diff or export");
  }
}
