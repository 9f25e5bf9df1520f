package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Break;

/** Gathers bunsetsu into accent phrases and joins them. */
final class PhrasePass {
  private PhrasePass() {}

  static List<AccentPhrase> run(Run run, List<BunsetsuFact> bunsetsu, List<BoundaryChoice> gaps) {
    return derive(run, gather(bunsetsu, gaps));
  }

  /** Builds the lattices of phrases, which may overlap. */
  static List<AccentPhrase> derive(Run run, List<AccentPhrase> phrases) {
    // A bunsetsu that a boundary cuts is derived again, in parts.
    BunsetsuPass.run(
        run,
        phrases.stream()
            .flatMap(phrase -> phrase.getBunsetsu().stream())
            .filter(part -> part.getStages().isEmpty())
            .toList());
    List<AccentPhrase> growing = new ArrayList<>(phrases);
    for (int n = 1; ; n++) {
      int joined = n;
      growing.removeIf(phrase -> phrase.getBunsetsu().size() == joined);
      if (growing.isEmpty()) {
        return phrases;
      }
      List<List<JoinChoice>> joins =
          growing.stream().map(phrase -> joins(run, phrase, joined)).toList();
      NucleusSteps.addBunsetsu(run, joins.stream().flatMap(List::stream).toList());
      for (int i = 0; i < growing.size(); i++) {
        growing.get(i).getPrecedence().add(Stage.of(joins.get(i)));
      }
    }
  }

  private static List<AccentPhrase> gather(List<BunsetsuFact> bunsetsu, List<BoundaryChoice> gaps) {
    List<AccentPhrase> phrases = new ArrayList<>();
    List<BunsetsuFact> parts = new ArrayList<>();
    int gap = 0;
    for (BunsetsuFact whole : bunsetsu) {
      List<WordFact> words = whole.getWords();
      int start = 0;
      for (int end = 1; end <= words.size(); end++) {
        Break after = gap < gaps.size() ? gaps.get(gap++).outcome() : Break.PAUSE;
        if (after != Break.NONE || end == words.size()) {
          parts.add(
              end - start == words.size() ? whole : new BunsetsuFact(words.subList(start, end)));
          start = end;
        }
        if (after != Break.NONE) {
          phrases.add(new AccentPhrase(parts, after == Break.PAUSE));
          parts = new ArrayList<>();
        }
      }
    }
    return phrases;
  }

  private static List<JoinChoice> joins(Run run, AccentPhrase phrase, int n) {
    int split = 0;
    int hostMorae = 0;
    for (BunsetsuFact earlier : phrase.getBunsetsu().subList(0, n)) {
      split += earlier.getWords().size();
      hostMorae += earlier.getMorae();
    }
    BunsetsuFact added = phrase.getBunsetsu().get(n);
    JoinChoice.Sides sides =
        new JoinChoice.Sides(
            phrase.getWords().subList(0, split + added.getWords().size()),
            split,
            hostMorae,
            hostMorae + added.getMorae());
    List<JoinChoice> joins = new ArrayList<>(2);
    for (int hostNucleus : phrase.hypothesesBefore(n)) {
      for (int own : added.hypotheses()) {
        joins.add(new JoinChoice(run, sides, hostNucleus, own));
      }
    }
    return joins;
  }
}
