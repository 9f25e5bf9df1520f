package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.lexicon.Punctuation;

/** Tells each word its neighbours and the punctuation around it. */
final class Neighbours {
  private Neighbours() {}

  /** Chains the tokens that count as words and returns them; the others count as marks. */
  static List<WordFact> chain(List<WordFact> tokens, Predicate<WordFact> isWord) {
    List<WordFact> words = new ArrayList<>(tokens.size());
    WordFact last = WordFact.NONE;
    Mark gap = Mark.STOP;
    boolean slash = false;
    for (WordFact token : tokens) {
      slash |= token.isAfterSlash();
      if (!isWord.test(token)) {
        gap =
            Punctuation.stronger(gap, token.getMark() == Mark.NONE ? Mark.SPACE : token.getMark());
        continue;
      }
      boolean adjacent = gap.compareTo(Mark.COMMA) < 0;
      token.setAfterSlash(slash);
      token.setMarkBefore(gap);
      token.setPrevious(adjacent ? last : WordFact.NONE);
      end(words, gap, adjacent ? token : WordFact.NONE);
      words.add(token);
      last = token;
      gap = Mark.NONE;
      slash = false;
    }
    end(words, Punctuation.stronger(gap, Mark.STOP), WordFact.NONE);
    return words;
  }

  private static void end(List<WordFact> words, Mark gap, WordFact next) {
    if (!words.isEmpty()) {
      words.get(words.size() - 1).setMarkAfter(gap);
      words.get(words.size() - 1).setNext(next);
    }
  }
}
