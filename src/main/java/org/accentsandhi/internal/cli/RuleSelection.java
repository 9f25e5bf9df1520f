package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Rule;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import picocli.CommandLine.Parameters;

/** The arguments that pick some of the loaded rules. */
final class RuleSelection {
  @Parameters(
      paramLabel = "NAME",
      description = "Only the rules whose name begins with NAME, or whose file is named NAME.")
  private List<String> names = new ArrayList<>();

  List<Rule> of(Sandhi sandhi) {
    List<Rule> rules = sandhi.getRules();
    for (String name : names) {
      if (rules.stream().noneMatch(rule -> picks(name, rule))) {
        throw new SandhiException("no rule or loaded rule file is named " + name);
      }
    }
    return rules.stream()
        .filter(rule -> names.isEmpty() || names.stream().anyMatch(name -> picks(name, rule)))
        .toList();
  }

  private static boolean picks(String name, Rule rule) {
    return rule.getName().startsWith(name) || Path.of(rule.getFile()).endsWith(name);
  }
}
