package org.accentsandhi.internal.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accentsandhi.Rule;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.eval.Change;
import org.accentsandhi.internal.eval.RuleDiff;
import org.jspecify.annotations.Nullable;

/**
 * What an edit would do: the examples that fail under it, and what it changes on a corpus.
 *
 * @param lines how many lines the corpus has
 */
record Preview(List<Failure> failures, int lines, List<Difference> changes) {
  record Failure(String rule, String file, int line, String message) {}

  /**
   * A stretch of a line that comes out otherwise. The counts are those of the whole line, if it is
   * labelled, and stand with its first stretch.
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Difference(
      String text,
      String before,
      String after,
      String context,
      @Nullable String rule,
      @Nullable Integer mended,
      @Nullable Integer broken) {}

  /** With no corpus, the texts of the rules' examples are one. */
  static Preview of(Sandhi before, Sandhi after, List<String> corpus) {
    List<Failure> failures = new ArrayList<>();
    for (Rule rule : after.getRules()) {
      String label = rule.getFile() + ":" + rule.getLine() + ": rule \"" + rule.getName() + "\": ";
      after
          .check(rule)
          .forEach(
              message ->
                  failures.add(
                      new Failure(
                          rule.getName(),
                          rule.getFile(),
                          rule.getLine(),
                          message.replace(label, ""))));
    }
    List<String> lines =
        (corpus.isEmpty() ? examples(before, after) : corpus)
            .stream().filter(line -> !line.isBlank()).toList();
    RuleDiff diff = new RuleDiff(before, after);
    return new Preview(
        failures,
        lines.size(),
        lines.stream().map(diff::of).flatMap(change -> differences(change).stream()).toList());
  }

  private static List<Difference> differences(Change change) {
    List<Difference> rows = new ArrayList<>();
    for (Change.Difference one : change.differences()) {
      boolean counted = change.isLabelled() && rows.isEmpty();
      rows.add(
          new Difference(
              one.text(),
              one.before(),
              one.after(),
              change.label().text(),
              one.rules().stream().map(Rule::getName).findFirst().orElse(null),
              counted ? change.mended() : null,
              counted ? change.broken() : null));
    }
    return rows;
  }

  /**
   * The texts of the rules' examples, without their prosody, user's entry and marked boundaries.
   */
  private static List<String> examples(Sandhi before, Sandhi after) {
    return Stream.of(before, after)
        .flatMap(sandhi -> sandhi.getRules().stream())
        .flatMap(rule -> rule.getExamples().stream())
        .map(example -> example.replaceAll("^\\{[^}]*}|[ 　][^ 　]*$", "").strip())
        .map(text -> text.endsWith("/") ? text.replace("/", "") : text)
        .distinct()
        .toList();
  }
}
