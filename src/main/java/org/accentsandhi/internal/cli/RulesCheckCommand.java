package org.accentsandhi.internal.cli;

import java.util.List;
import org.accentsandhi.Rule;
import org.accentsandhi.Sandhi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the rules' own examples. */
@Command(
    name = "check",
    description = "Checks that each rule is documented, fires on its examples and gets them right.",
    footer = {"  sandhi rules check", "  sandhi rules check --add-rules mine.drl mine.drl"})
final class RulesCheckCommand extends Subcommand {
  @Mixin OutputOption output = new OutputOption();
  @Mixin private RuleSelection selection = new RuleSelection();
  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    Sandhi sandhi = sources.builder(terminal()).build();
    List<Rule> rules = selection.of(sandhi);
    int examples = 0;
    int failed = 0;
    for (Rule rule : rules) {
      List<String> problems = sandhi.check(rule);
      problems.forEach(terminal()::println);
      examples += rule.getExamples().size();
      failed += problems.isEmpty() ? 0 : 1;
    }
    terminal()
        .println("rules: " + rules.size() + ", examples: " + examples + ", failed: " + failed);
    return failed == 0 ? Main.DONE : Main.FAILED;
  }
}
