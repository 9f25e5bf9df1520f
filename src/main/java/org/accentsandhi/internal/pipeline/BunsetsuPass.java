package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.accentsandhi.facts.Link;

/** Derives the accent of each bunsetsu, from left to right, keeping every hypothesis. */
final class BunsetsuPass {
  private BunsetsuPass() {}

  /** All bunsetsu take their n-th word together, so that the rules run on few, large batches. */
  static void run(Run run, List<BunsetsuFact> bunsetsu) {
    ownAccents(run, bunsetsu);
    List<BunsetsuFact> growing = new ArrayList<>(bunsetsu);
    for (int n = 1; ; n++) {
      int derived = n;
      growing.removeIf(each -> each.getWords().size() == derived);
      if (growing.isEmpty()) {
        return;
      }
      List<List<JoinChoice>> joins = new ArrayList<>(growing.size());
      List<JoinChoice> batch = new ArrayList<>();
      for (BunsetsuFact each : growing) {
        List<JoinChoice> own = joins(run, each, derived);
        joins.add(own);
        batch.addAll(own);
      }
      NucleusSteps.addWords(run, batch);
      for (int i = 0; i < growing.size(); i++) {
        growing.get(i).getStages().add(Stage.of(joins.get(i)));
      }
    }
  }

  private static void ownAccents(Run run, List<BunsetsuFact> bunsetsu) {
    List<AccentChoice> accents = new ArrayList<>();
    for (BunsetsuFact each : bunsetsu) {
      for (WordFact word : each.getWords()) {
        if (word.getAccentChoice() == null
            && (word == each.getFirst() || word.getLink() != Link.ATTACHED)) {
          accents.add(new AccentChoice(run, word));
        }
      }
    }
    NucleusSteps.addWords(run, accents);
    accents.forEach(accent -> accent.getWord().setAccentChoice(accent));
    for (BunsetsuFact each : bunsetsu) {
      each.getStages()
          .add(Stage.of(List.of(Objects.requireNonNull(each.getFirst().getAccentChoice()))));
    }
  }

  private static List<JoinChoice> joins(Run run, BunsetsuFact bunsetsu, int n) {
    WordFact word = bunsetsu.getWords().get(n);
    int hostMorae = bunsetsu.getStages().get(n - 1).choices().get(0).getMorae();
    JoinChoice.Sides sides =
        new JoinChoice.Sides(
            bunsetsu.getWords().subList(0, n + 1), n, hostMorae, hostMorae + word.getMorae());
    int own = word.getLink() == Link.ATTACHED ? 0 : word.getAccent();
    List<JoinChoice> joins = new ArrayList<>(2);
    for (int hostNucleus : bunsetsu.hypotheses()) {
      joins.add(new JoinChoice(run, sides, hostNucleus, own));
    }
    return joins;
  }
}
