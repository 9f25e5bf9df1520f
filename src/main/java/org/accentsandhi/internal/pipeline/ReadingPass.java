package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.lexicon.Lexicon;

/** Settles how each word is read. */
final class ReadingPass {
  private ReadingPass() {}

  /** Returns the words that are spoken. */
  static List<WordFact> run(Run run, Lexicon lexicon, Ranker ranker, List<WordFact> tokens) {
    List<ReadingChoice> choices = new ArrayList<>();
    for (WordFact word : Neighbours.chain(tokens, token -> token.getMark() == Mark.NONE)) {
      choices.add(new ReadingChoice(run, lexicon, word));
    }
    run.settle(choices);
    ranker.chooseReadings(choices);
    for (ReadingChoice choice : choices) {
      choice.getWord().setReadingChoice(choice);
      choice.getWord().setEntry(lexicon.readAs(choice.getFound(), choice.outcome()));
    }
    return Neighbours.chain(tokens, WordFact::isSpoken);
  }
}
