package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.lexicon.UserWord;
import org.accentsandhi.internal.reading.Spellings;
import org.accentsandhi.internal.text.MappedText;

/** Splits a draft into words and punctuation. */
final class TokenPass {
  private TokenPass() {}

  static List<Token> segment(Lexicon lexicon, Draft draft) {
    String text = draft.text().getText();
    return SymbolRuns.mend(
        lexicon, text, Spellings.segment(lexicon, text, draft.pins(), draft.cuts()));
  }

  static List<WordFact> words(Lexicon lexicon, Draft draft, List<Token> tokens) {
    MappedText text = draft.text();
    BitSet cuts = draft.cuts();
    List<WordFact> words = new ArrayList<>();
    for (Token token : tokens) {
      Mark mark =
          token.entry().getClasses().contains(UserWord.CLASS)
              ? Mark.NONE
              : lexicon.getPunctuation().of(token.entry().getText());
      WordFact word =
          new WordFact(token.entry(), text.origin(token.start()), text.origin(token.end()), mark);
      word.setAfterSlash(cuts.get(token.start()));
      words.add(word);
    }
    return words;
  }
}
