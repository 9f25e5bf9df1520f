package org.accentsandhi.internal.eval;

import java.util.List;
import org.accentsandhi.Rule;

/**
 * What an edit does to one text.
 *
 * @param label the text; it has no answers if it is unlabelled
 * @param differences none if the text comes out the same
 * @param mended the labelled phrases that were wrong and are now right
 * @param broken those that were right and are now wrong
 */
public record Change(Labelled label, List<Difference> differences, int mended, int broken) {
  /** A stretch that came out otherwise, and the rules responsible. */
  public record Difference(String text, String before, String after, List<Rule> rules) {}

  public boolean isLabelled() {
    return !label.answers().isEmpty();
  }
}
