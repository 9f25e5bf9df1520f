package org.accentsandhi.internal.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accentsandhi.Rule;
import org.accentsandhi.Trace;
import org.accentsandhi.Trace.Decision;
import org.accentsandhi.Trace.Proposal;
import org.accentsandhi.Trace.Step;

/** Finds the rules behind the differences between two traces of one text. */
final class Blame {
  private final Set<String> edited;
  private final Map<Key, Decision> earlier = new HashMap<>();
  private final TreeMap<Integer, List<Decision>> later = new TreeMap<>();

  private record Key(Decision.Kind kind, int start, int end) {
    static Key of(Decision decision) {
      return new Key(decision.getKind(), decision.getStart(), decision.getEnd());
    }
  }

  /** The rules named in {@code edited} were added, removed or changed. */
  Blame(Trace before, Trace after, Set<String> edited) {
    this.edited = edited;
    before.getDecisions().forEach(decision -> earlier.put(Key.of(decision), decision));
    after
        .getDecisions()
        .forEach(
            decision ->
                later
                    .computeIfAbsent(decision.getStart(), start -> new ArrayList<>())
                    .add(decision));
  }

  /**
   * The edited rules that spoke where the two derivations of a stretch part. Where none did, as
   * after an edit of a table, the rules that won at the earliest pass that differs.
   */
  List<Rule> of(Stretch stretch) {
    Map<Decision.Kind, List<Rule>> winners = new EnumMap<>(Decision.Kind.class);
    List<Rule> suspects = new ArrayList<>();
    for (List<Decision> decisions : later.subMap(stretch.start(), stretch.end()).values()) {
      for (Decision decision : decisions) {
        List<Proposal> proposals = parting(decision);
        proposals.stream()
            .map(Proposal::getRule)
            .filter(rule -> edited.contains(rule.getName()))
            .forEach(suspects::add);
        if (!proposals.isEmpty()) {
          winners
              .computeIfAbsent(decision.getKind(), kind -> new ArrayList<>())
              .add(proposals.get(0).getRule());
        }
      }
    }
    Map<String, Rule> byName = new LinkedHashMap<>();
    (suspects.isEmpty() ? winners.values().stream().findFirst().orElse(List.of()) : suspects)
        .forEach(rule -> byName.putIfAbsent(rule.getName(), rule));
    return List.copyOf(byName.values());
  }

  /** The proposals of the first step that differs: the new ones, then the old. */
  private List<Proposal> parting(Decision decision) {
    Decision old = earlier.get(Key.of(decision));
    if (old == null) {
      // A new word is a cause; a new gap or phrase only follows from one.
      return decision.getKind() == Decision.Kind.READING ? decision.getProposals() : List.of();
    }
    for (int i = 0; i < Math.min(old.getSteps().size(), decision.getSteps().size()); i++) {
      Step was = old.getSteps().get(i);
      Step is = decision.getSteps().get(i);
      if (is.getKind() != Step.Kind.DEVOICING && !is.getAfter().equals(was.getAfter())) {
        return Stream.concat(is.getProposals().stream(), was.getProposals().stream()).toList();
      }
    }
    return List.of();
  }
}
