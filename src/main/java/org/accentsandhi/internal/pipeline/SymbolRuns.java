package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;

/** Mends the tokens that Kuromoji makes of characters it does not know. */
final class SymbolRuns {
  private SymbolRuns() {}

  /**
   * Takes the punctuation out of runs such as 😀。 and マハトラ・ガンジー, and keeps each surrogate pair in
   * one token.
   */
  static List<Token> mend(Lexicon lexicon, String text, List<Token> tokens) {
    List<Token> mended = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      int start = whole(text, token.start());
      int end = whole(text, token.end());
      Entry entry = token.entry();
      boolean intact = start == token.start() && end == token.end();
      if (intact
          && (entry.getMorae() > 0
              || !entry.getGuesses().isEmpty()
              || !isMixed(lexicon, entry.getText()))) {
        mended.add(token);
        continue;
      }
      for (int at = start; at < end; ) {
        int next = Math.min(end, runEnd(lexicon, text, at));
        String part = text.substring(at, next);
        mended.add(
            new Token(at, next, entry.toBuilder().text(part).lemma(part).baseText(part).build()));
        at = next;
      }
    }
    return mended;
  }

  private static boolean isMixed(Lexicon lexicon, String text) {
    return text.length() > 1 && runEnd(lexicon, text, 0) < text.length();
  }

  /** The end of the run of marks, or of other characters, that begins here. */
  private static int runEnd(Lexicon lexicon, String text, int start) {
    int at = start;
    while (at < text.length() && isMark(lexicon, text, at) == isMark(lexicon, text, start)) {
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }

  private static boolean isMark(Lexicon lexicon, String text, int at) {
    return lexicon.getPunctuation().of(Character.toString(text.codePointAt(at))) != Mark.NONE;
  }

  private static int whole(String text, int edge) {
    boolean splitsPair =
        edge > 0
            && edge < text.length()
            && Character.isSurrogatePair(text.charAt(edge - 1), text.charAt(edge));
    return splitsPair ? edge + 1 : edge;
  }
}
