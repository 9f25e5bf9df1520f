package org.accentsandhi.internal.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.phonology.Prosody.Span;

/** Tells what an edit of the rules, the lexicon or the user's words changes. Thread-safe. */
public final class RuleDiff {
  private final Sandhi before;
  private final Sandhi after;
  private final Set<String> edited = new HashSet<>();

  public RuleDiff(Sandhi before, Sandhi after) {
    this.before = before;
    this.after = after;
    Map<String, Long> old = fingerprints(before);
    Map<String, Long> current = fingerprints(after);
    edited.addAll(old.keySet());
    edited.addAll(current.keySet());
    edited.removeIf(name -> Objects.equals(old.get(name), current.get(name)));
  }

  /**
   * One change for each line, which is plain text or a labelled row. {@link ChangeTotals} sums
   * them.
   */
  public List<Change> of(List<String> lines) {
    return lines.stream().map(this::of).toList();
  }

  /** What becomes of one line, which is plain text or a labelled row. */
  public Change of(String line) {
    Labelled label = LabelledFile.rowOrText(line);
    Analysis old = before.analyze(label.text());
    Analysis current = after.analyze(label.text());
    List<Stretch> changed =
        Stretch.of(List.of(old, current)).stream()
            .filter(stretch -> !notation(stretch, 0).equals(notation(stretch, 1)))
            .toList();
    if (changed.isEmpty()) {
      return new Change(label, List.of(), 0, 0);
    }
    Blame blame = new Blame(before.trace(label.text()), after.trace(label.text()), edited);
    List<Change.Difference> differences =
        changed.stream()
            .map(
                stretch ->
                    new Change.Difference(
                        stretch.text(),
                        notation(stretch, 0),
                        notation(stretch, 1),
                        blame.of(stretch)))
            .toList();
    Set<Span> wasRight = rightPhrases(label, old);
    Set<Span> isRight = rightPhrases(label, current);
    return new Change(label, differences, missing(isRight, wasRight), missing(wasRight, isRight));
  }

  /** With the pause that follows, which an edit may also add or take away. */
  private static String notation(Stretch stretch, int version) {
    List<Phrase> phrases = stretch.versions().get(version);
    boolean pause = !phrases.isEmpty() && phrases.get(phrases.size() - 1).isPause();
    return stretch.notation(version) + (pause ? "_" : "");
  }

  /** By their edges alone, so that going from one right answer to another mends nothing. */
  private static Set<Span> rightPhrases(Labelled label, Analysis analysis) {
    if (label.answers().isEmpty()) {
      return Set.of();
    }
    Evaluation.requireShort(label);
    return Score.of(label.answers(), Stretch.notation(analysis.getPhrases()))
        .rightPhrases()
        .stream()
        .map(span -> new Span(span.start(), span.end(), 0))
        .collect(Collectors.toSet());
  }

  private static int missing(Set<Span> phrases, Set<Span> from) {
    return (int) phrases.stream().filter(span -> !from.contains(span)).count();
  }

  private static Map<String, Long> fingerprints(Sandhi sandhi) {
    Map<String, Long> rules = new HashMap<>();
    Backstage.of(sandhi)
        .pipeline()
        .getRules()
        .rules()
        .forEach(rule -> rules.put(rule.name(), rule.fingerprint()));
    return rules;
  }
}
