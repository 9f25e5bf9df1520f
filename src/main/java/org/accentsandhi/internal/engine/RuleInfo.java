package org.accentsandhi.internal.engine;

import java.util.List;

/**
 * What a rule says about itself, and where it stands.
 *
 * @param name unique among the loaded rules
 * @param file the path to show to users
 * @param line the line of the keyword {@code rule}, counted from 1
 * @param doc the value of {@code @doc}, or empty
 * @param source the value of {@code @source}, or empty
 * @param examples the value of {@code @examples}, split at semicolons
 * @param fingerprint a hash of the condition and the consequence, without layout and comments
 * @param order the position among the loaded rules, counted from 0
 */
public record RuleInfo(
    String name,
    String file,
    int line,
    String doc,
    String source,
    List<String> examples,
    long fingerprint,
    int order) {

  public RuleInfo {
    examples = List.copyOf(examples);
  }

  RuleInfo placed(String inFile, int atOrder) {
    return new RuleInfo(name, inFile, line, doc, source, examples, fingerprint, atOrder);
  }

  /** Returns the words that open every message about this rule. */
  String label() {
    return file + ":" + line + ": rule \"" + name + "\"";
  }
}
