package org.accentsandhi.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.accentsandhi.RuleException;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;

/** Compiles one rule file alone, and ties any fault to a line of it. */
final class RuleCompiler {
  private final RuleSource source;
  private final DrlFile file;

  private RuleCompiler(RuleSource source) {
    this.source = source;
    this.file = new DrlFile(source);
  }

  /** Takes one file at a time, because Drools' generator keeps static state. */
  static synchronized CompiledFile compile(RuleSource source) {
    return new RuleCompiler(source).run();
  }

  private CompiledFile run() {
    PackageDescr tree = file.parse();
    List<RuleInfo> rules = file.describe(tree);
    RuleBase.byName(rules);
    try {
      return Bytecode.of(tree, rules);
    } catch (CompileFailure failure) {
      throw locate(failure);
    }
  }

  /** Faults in generated code carry no DRL line, so the rule is found by leaving others out. */
  private RuleException locate(CompileFailure ofWholeFile) {
    List<RuleDescr> rules = file.parse().getRules();
    int count = Bisection.shortestFailingPrefix(rules.size(), n -> failureOfFirst(n).isPresent());
    CompileFailure failure = failureOfFirst(count).orElse(ofWholeFile);
    String problem = Diagnosis.wording(failure);
    if (count == 0) {
      int line = Diagnosis.line(failure, source.text(), outside(rules)).orElse(1);
      return new RuleException(source.file(), line, problem);
    }
    RuleDescr rule = rules.get(count - 1);
    int line = Diagnosis.line(failure, source.text(), file.body(rule)).orElse(rule.getLine());
    return new RuleException(source.file(), line, "rule \"" + rule.getName() + "\": " + problem);
  }

  private Optional<CompileFailure> failureOfFirst(int rules) {
    PackageDescr tree = file.parse();
    if (rules < tree.getRules().size()) {
      tree.getRules().subList(rules, tree.getRules().size()).clear();
    }
    try {
      Bytecode.of(tree, List.of());
      return Optional.empty();
    } catch (CompileFailure failure) {
      return Optional.of(failure);
    }
  }

  /** Returns the tokens of the imports, functions and declarations. */
  private List<MatchResult> outside(List<RuleDescr> rules) {
    List<MatchResult> tokens = new ArrayList<>(file.tokens());
    for (RuleDescr rule : rules) {
      tokens.removeIf(
          token ->
              token.start() >= rule.getStartCharacter() && token.start() < rule.getEndCharacter());
    }
    return tokens;
  }
}
