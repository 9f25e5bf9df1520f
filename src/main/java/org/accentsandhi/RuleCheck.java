package org.accentsandhi;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.RuleWatch;
import org.accentsandhi.internal.userdict.UserEntry;

/** Holds a rule to its own documentation and examples. */
@RequiredArgsConstructor
final class RuleCheck {
  /** An example may begin with a row of a user dictionary: <code>{桜 サクラ 1}桜が</code>. */
  private static final Pattern USER_ENTRY = Pattern.compile("\\{([^ }]+(?: [^ }]+){2,})}");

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

  /** An example may show the rules' own answer, or any one variant that the rule allows. */
  private void example(String given, String expected) {
    Matcher entry = USER_ENTRY.matcher(given);
    String row = entry.lookingAt() ? entry.group(1) : "";
    String text = row.isEmpty() ? given : given.substring(entry.end());
    boolean marked = text.endsWith("/");
    Set<String> answers = new LinkedHashSet<>();
    // Variant 0 is the rules' own answer; each later run takes the rule's next variant instead.
    for (int variant = 0; ; variant++) {
      RuleWatch watch = new RuleWatch(rule.getName(), variant);
      AnalysisAssembler result = new AnalysisAssembler(text);
      try {
        pipeline.analyse(
            text,
            new Pipeline.Settings(Ranker.BY_STRENGTH, marked, watch, userWords(row)),
            result::add);
      } catch (SandhiException e) {
        report(text + " fails: " + e.getMessage());
        return;
      }
      if (variant == 0) {
        require(watch.isFired(), "does not fire on " + text);
      } else if (!watch.isVaried()) {
        report(
            text + " gives " + String.join(" or ", answers) + ", but the example says " + expected);
        return;
      }
      String got = Format.PROSODY.render(result.finish());
      if (Prosody.matches(got, expected)) {
        return;
      }
      answers.add(got.replaceAll("[\\^$\\[]", ""));
    }
  }

  private UserWords userWords(String row) {
    return row.isEmpty()
        ? UserWords.NONE
        : new UserWords(
            pipeline.getLexicon(),
            List.of(UserEntry.of(rule.getFile(), rule.getLine(), List.of(row.split(" ", -1)))));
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
