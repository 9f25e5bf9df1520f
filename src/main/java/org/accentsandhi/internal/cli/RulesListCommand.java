package org.accentsandhi.internal.cli;

import org.accentsandhi.Rule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the loaded rules. */
@Command(
    name = "list",
    description = "Prints each rule's name, file:line, documentation and source, between tabs.",
    footer = {"  sandhi rules list", "  sandhi rules list shift"})
final class RulesListCommand extends Subcommand {
  @Mixin OutputOption output = new OutputOption();
  @Mixin private RuleSelection selection = new RuleSelection();
  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    for (Rule rule : selection.of(sources.builder(terminal()).build())) {
      String place = rule.getFile() + ":" + rule.getLine();
      terminal().println(String.join("\t", rule.getName(), place, rule.getDoc(), rule.getSource()));
    }
    return Main.DONE;
  }
}
