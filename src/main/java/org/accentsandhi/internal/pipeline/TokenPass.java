package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.lexicon.UserWord;
import org.accentsandhi.internal.reading.Spellings;
import org.accentsandhi.internal.text.MappedText;
import org.accentsandhi.internal.unknown.UnknownWords;

/** Splits a draft into words and punctuation. */
final class TokenPass {
  private TokenPass() {}

  static List<Token> segment(Lexicon lexicon, Draft draft) {
    String text = draft.text().getText();
    return SymbolRuns.mend(
        lexicon, text, Spellings.segment(lexicon, text, draft.pins(), draft.cuts()));
  }

  /** The words of a tokenised draft, after those that the dictionary lacks have been found. */
  static List<WordFact> mended(
      Lexicon lexicon, UnknownWords unknown, Draft draft, List<Token> tokens) {
    List<Token> pins = unknown.pins(draft.text().getText(), tokens, draft.pins(), draft.cuts());
    Draft pinned = new Draft(draft.text(), pins, draft.slashes());
    return words(
        lexicon, pinned, pins.size() == draft.pins().size() ? tokens : segment(lexicon, pinned));
  }

  static List<WordFact> words(Lexicon lexicon, Draft draft, List<Token> tokens) {
    MappedText text = draft.text();
    BitSet cuts = draft.cuts();
    List<WordFact> words = new ArrayList<>();
    for (Token token : tokens) {
      Entry entry = token.entry();
      boolean spoken = entry.is(UserWord.CLASS) || !entry.getGuesses().isEmpty();
      Mark mark = spoken ? Mark.NONE : lexicon.getPunctuation().of(entry.getText());
      WordFact word =
          new WordFact(token.entry(), text.origin(token.start()), text.origin(token.end()), mark);
      word.setAfterSlash(cuts.get(token.start()));
      words.add(word);
    }
    return words;
  }
}
