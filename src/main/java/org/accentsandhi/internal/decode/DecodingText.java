package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accentsandhi.internal.engine.RuleInfo;

/** Writes candidates, and the reasons for keeping and dropping them. */
public final class DecodingText {
  private DecodingText() {}

  /** The text, its prosody and its pitch, separated by tabs. */
  public static String row(Candidate candidate) {
    return String.join("\t", candidate.text(), candidate.prosody(), candidate.pitch());
  }

  /** The candidates with their rules, then the likely wordings that the pitch ruled out. */
  public static String trace(Decoder decoder, Heard heard, int limit) {
    List<String> lines = new ArrayList<>();
    lines.add(heard.kana() + (heard.hasPitch() ? "  " + heard.pitch() : ""));
    Set<String> shown = new HashSet<>();
    for (Candidate kept : decoder.decode(heard, limit)) {
      shown.add(kept.text());
      explain(kept.misses() == 0 ? "kept" : "nearest", kept, heard, lines);
    }
    for (Candidate rival : decoder.rivals(heard, limit)) {
      if (shown.add(rival.text())) {
        explain(rival.misses() == 0 ? "outranked" : "dropped", rival, heard, lines);
      }
    }
    return String.join("\n", lines);
  }

  private static void explain(
      String verdict, Candidate candidate, Heard heard, List<String> lines) {
    lines.add("");
    lines.add(verdict + "  " + candidate.text());
    for (Fit phrase : candidate.getPhrases()) {
      String match =
          phrase.misses() == 0
              ? ""
              : " is the nearest that the rules give, but the input has "
                  + heard.pitch().substring(phrase.start(), phrase.end());
      lines.add("  " + phrase.text() + "  " + phrase.prosody() + "  " + phrase.pitch() + match);
      for (Fit.Step step : phrase.steps()) {
        RuleInfo rule = step.rule();
        lines.add(
            "    "
                + step.word()
                + "  "
                + rule.name()
                + (rule.file().isEmpty() ? "" : "  " + rule.file() + ":" + rule.line())
                + (step.variant() ? "  (a weaker outcome)" : ""));
      }
    }
  }
}
