package org.accentsandhi;

import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import org.accentsandhi.internal.engine.RuleInfo;

/** A loaded rule: its name, its place and its documentation. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Rule {
  /**
   * The name. Two stand for no real rule, and have no file: {@code (no rule)} where none fired, and
   * {@code (given)} where the input or a limit left no choice.
   */
  String name;

  /** The path of its DRL file. */
  String file;

  /** The line on which it begins, counted from 1. */
  int line;

  /** Its {@code @doc}; empty if it has none. */
  String doc;

  /** Its {@code @source}; empty if it has none. */
  String source;

  /** Its {@code @examples}, each a text, a space and the expected prosody. */
  List<String> examples;

  static Rule of(RuleInfo rule) {
    return new Rule(
        rule.name(), rule.file(), rule.line(), rule.doc(), rule.source(), rule.examples());
  }
}
