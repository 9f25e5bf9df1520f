package org.accentsandhi.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;
import org.accentsandhi.Rule;
import org.accentsandhi.Trace;
import org.accentsandhi.Trace.Decision;
import org.accentsandhi.Trace.Fate;
import org.accentsandhi.Trace.Proposal;
import org.accentsandhi.Trace.Step;
import org.accentsandhi.facts.Verb;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;

/** Writes a trace for people: phrase by phrase, each step with the rules that spoke. */
@RequiredArgsConstructor(access = AccessLevel.PRIVATE)
public final class TraceText {
  private static final String INDENT = " ".repeat(12);
  private static final String NOTE = INDENT + " ".repeat(9);

  /** Below this probability, an outcome's features are not worth a reader's time. */
  private static final double SERIOUS = 0.05;

  private static final int MOST_FEATURES = 2;

  private final Style style;
  private final boolean everything;
  private final StringJoiner lines = new StringJoiner("\n");
  private final Set<String> explained = new HashSet<>();

  /** The features shown for this phrase, which its summary need not repeat. */
  private final Set<Map<String, Double>> weighed = new HashSet<>();

  /**
   * Renders a trace.
   *
   * @param everything whether to show routine steps too
   */
  public static String render(Trace trace, Style style, boolean everything) {
    TraceText text = new TraceText(style, everything);
    Analysis analysis = trace.getAnalysis();
    text.heading(analysis.getText(), ProsodyFormat.render(analysis));
    int shown = -1;
    for (Decision decision : trace.getDecisions()) {
      if (decision.getPhraseIndex() != shown) {
        shown = decision.getPhraseIndex();
        text.lines.add("");
        text.weighed.clear();
        if (shown >= 0) {
          Phrase phrase = analysis.getPhrases().get(shown);
          text.heading(phrase.getText(), accent(phrase));
        }
      }
      text.decision(decision);
    }
    return text.lines.toString();
  }

  private static String accent(Phrase phrase) {
    int nucleus = phrase.getNucleus();
    OptionalDouble confidence = phrase.getConfidence();
    return Pitch.mark(Sound.split(phrase.getReading()), nucleus)
        + (nucleus == 0 ? "  (flat)" : "  (nucleus " + nucleus + ")")
        + (confidence.isPresent() ? "  confidence " + Grid.decimal(confidence.getAsDouble()) : "");
  }

  private void heading(String text, String accent) {
    lines.add(style.strong((Columns.printable(text) + "  " + accent).strip()));
  }

  private void decision(Decision decision) {
    decision.getSteps().forEach(this::step);
    if (decision.getKind() == Decision.Kind.NUCLEUS && decision.getProposals().size() > 1) {
      label("nucleus", "chosen by " + (decision.isByModel() ? "the CRF" : "the strongest rules"));
      for (Proposal proposal : decision.getProposals()) {
        if (everything || !Salience.isIdle(proposal)) {
          proposal(proposal);
          evidence(proposal);
        }
      }
    }
  }

  private void step(Step step) {
    List<Proposal> proposals =
        step.getProposals().stream()
            .filter(each -> everything || !(Salience.echoes(each, step) || Salience.isIdle(each)))
            .toList();
    Proposal first = proposals.get(0);
    boolean alone = proposals.size() == 1;
    if (alone && !everything && Salience.isRoutine(step, first)) {
      return;
    }
    boolean changes = !step.getBefore().isEmpty() && !step.getBefore().equals(step.getAfter());
    String summary =
        Columns.printable(step.getText())
            + "  "
            + (changes ? step.getBefore() + " → " : "")
            + style.high(step.getAfter().isEmpty() ? "(not spoken)" : step.getAfter());
    boolean minor = step.getKind() == Step.Kind.LINK || step.getKind() == Step.Kind.DEVOICING;
    if (alone && (minor || Salience.isDefault(first.getRule()))) {
      label(JsonLine.name(step.getKind()), summary + "  " + style.faint(cite(first.getRule())));
      return;
    }
    label(JsonLine.name(step.getKind()), summary);
    for (Proposal proposal : proposals) {
      proposal(proposal);
      Rule rule = proposal.getRule();
      boolean counted = proposal.getFate() == Fate.CHOSEN || proposal.getFate() == Fate.MOVED;
      if ((everything || (counted && !Salience.isDefault(rule)))
          && !rule.getDoc().isEmpty()
          && explained.add(rule.getName())) {
        lines.add(NOTE + style.faint(rule.getDoc()));
      }
      evidence(proposal);
    }
  }

  private void label(String label, String text) {
    lines.add("  " + label + Columns.filler("  " + label, INDENT.length()) + text);
  }

  private void proposal(Proposal proposal) {
    boolean free = Salience.isFree(proposal);
    String verb = free ? "crf" : JsonLine.name(proposal.getVerb());
    StringJoiner line = new StringJoiner("  ", INDENT + verb + Columns.filler(verb, 9), "");
    line.add(proposal.getNotation());
    if (!free) {
      line.add(cite(proposal.getRule()));
    }
    proposal.getProbability().ifPresent(p -> line.add("p=" + Grid.decimal(p)));
    if (proposal.getFate() != Fate.CHOSEN) {
      line.add(style.fall("(" + verdict(proposal.getFate()) + ")"));
    }
    lines.add(line.toString());
  }

  /** The weightiest features, one a line, since their own names hold commas. */
  private void evidence(Proposal proposal) {
    boolean serious =
        proposal.getVerb() != Verb.ALLOW || proposal.getProbability().orElse(0) >= SERIOUS;
    if (everything || (serious && weighed.add(proposal.getEvidence()))) {
      proposal.getEvidence().entrySet().stream()
          .limit(everything ? Long.MAX_VALUE : MOST_FEATURES)
          .map(
              feature ->
                  String.format(
                      Locale.ROOT,
                      "%+.2f  %s",
                      feature.getValue(),
                      Columns.printable(feature.getKey())))
          .forEach(feature -> lines.add(NOTE + style.faint(feature)));
    }
  }

  private static String verdict(Fate fate) {
    return switch (fate) {
      case CHOSEN -> "chosen";
      case MOVED -> "then moved";
      case WEAKER -> "lost: a weaker verb";
      case TIED -> "lost: a tie goes to the later rule";
      case OVERRULED -> "lost: overruled by decide";
      case LESS_LIKELY -> "lost: less likely";
    };
  }

  static String cite(Rule rule) {
    return rule.getName()
        + (rule.getFile().isEmpty() ? "" : "  " + rule.getFile() + ":" + rule.getLine());
  }
}
