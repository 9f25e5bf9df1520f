package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Break;
import org.accentsandhi.facts.Mark;

/** Settles where accent phrases end. */
final class BoundaryPass {
  /** The most morae of a phrase of several words; Open JTalk's labels count no further. */
  private static final int LONGEST_PHRASE = 49;

  private BoundaryPass() {}

  /**
   * Returns one choice for each gap between two words.
   *
   * @param marked whether the input marks the boundaries, so that rules see only punctuation
   */
  static List<BoundaryChoice> run(
      Run run, Ranker ranker, List<BunsetsuFact> bunsetsu, boolean marked) {
    List<BoundaryChoice> gaps = gaps(run, bunsetsu);
    run.settle(marked ? gaps.stream().filter(gap -> gap.getMark() != Mark.NONE).toList() : gaps);
    for (BoundaryChoice gap : gaps) {
      gap.getRight().setBoundaryChoice(gap);
      if (marked && gap.getMark() == Mark.NONE) {
        gap.impose(gap.getRight().isAfterSlash() ? Break.PHRASE : Break.NONE);
      } else if (gap.getRight().isAfterSlash() && gap.outcome() != Break.PAUSE) {
        gap.impose(Break.PHRASE);
      }
    }
    ranker.chooseBoundaries(gaps);
    int morae = 0;
    for (BoundaryChoice gap : gaps) {
      morae += gap.getLeft().getMorae();
      if (gap.outcome() == Break.NONE && morae + gap.getRight().getMorae() > LONGEST_PHRASE) {
        gap.impose(Break.PHRASE);
      }
      morae = gap.outcome() == Break.NONE ? morae : 0;
    }
    return gaps;
  }

  private static List<BoundaryChoice> gaps(Run run, List<BunsetsuFact> bunsetsu) {
    List<BoundaryChoice> gaps = new ArrayList<>();
    for (int i = 0; i < bunsetsu.size(); i++) {
      BunsetsuFact current = bunsetsu.get(i);
      int morae = 0;
      for (WordFact word : current.getWords()) {
        morae += word.getMorae();
        if (word != current.getLast()) {
          gaps.add(new BoundaryChoice(run, current, word, morae, current));
        } else if (i + 1 < bunsetsu.size()) {
          gaps.add(new BoundaryChoice(run, current, word, morae, bunsetsu.get(i + 1)));
        }
      }
    }
    return gaps;
  }
}
