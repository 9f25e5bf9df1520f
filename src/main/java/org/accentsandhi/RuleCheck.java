package org.accentsandhi;

import java.util.ArrayList;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.RuleWatch;

/** Holds a rule to its own documentation and examples. */
@RequiredArgsConstructor
final class RuleCheck {
  private final Pipeline pipeline;
  private final Rule rule;
  private final List<String> problems = new ArrayList<>();

  List<String> run() {
    require(!rule.getDoc().isBlank(), "has no @doc");
    require(!rule.getSource().isBlank(), "has no @source");
    require(!rule.getExamples().isEmpty(), "has no @examples");
    for (String example : rule.getExamples()) {
      int space = Math.max(example.lastIndexOf(' '), example.lastIndexOf('　'));
      if (space < 0) {
        report("the example \"" + example + "\" needs a text, a space and its prosody");
      } else {
        example(example.substring(0, space).strip(), example.substring(space + 1));
      }
    }
    return List.copyOf(problems);
  }

  private void example(String text, String expected) {
    RuleWatch watch = new RuleWatch(rule.getName());
    AnalysisAssembler result = new AnalysisAssembler(text);
    try {
      pipeline.analyse(
          text, new Pipeline.Settings(Ranker.BY_STRENGTH, text.endsWith("/"), watch), result::add);
    } catch (SandhiException e) {
      report(text + " fails: " + e.getMessage());
      return;
    }
    String got = Format.PROSODY.render(result.finish());
    require(watch.isFired(), "does not fire on " + text);
    require(
        Prosody.matches(got, expected),
        text + " gives " + got.replaceAll("[\\^$\\[]", "") + ", but the example says " + expected);
  }

  private void require(boolean met, String problem) {
    if (!met) {
      report(problem);
    }
  }

  private void report(String problem) {
    problems.add(
        rule.getFile() + ":" + rule.getLine() + ": rule \"" + rule.getName() + "\": " + problem);
  }
}
