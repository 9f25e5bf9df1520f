package org.accentsandhi.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.LetterVariants;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Segmenter;
import org.accentsandhi.internal.lexicon.Token;

/**
 * Finds words written with old or variant kanji or with iteration marks, by tokenising the text
 * again in standard letters. What the dictionary knows as it is written (國語, 人々) is left alone.
 */
final class OldLetters {
  private OldLetters() {}

  /** The standard words that should replace lone or unread letters, in order. */
  static List<Token> find(
      Lexicon lexicon, String text, List<Token> tokens, BitSet fixed, BitSet cuts) {
    LetterVariants variants = lexicon.getLetterVariants();
    BitSet doubtful = new BitSet();
    for (Token token : tokens) {
      Entry entry = token.entry();
      if ((entry.getReading().isEmpty() || Kanji.length(entry.getText()) == 1)
          && variants.occurIn(entry.getText())) {
        doubtful.set(token.start(), token.end());
      }
    }
    doubtful.andNot(fixed);
    if (doubtful.isEmpty()) {
      return List.of();
    }
    // A variant and its standard form may differ in length, as 𠮷 and 吉 do.
    int[] letters = variants.standardise(text.codePoints().toArray());
    String standard = new String(letters, 0, letters.length);
    int[] origins = new int[standard.length() + 1];
    BitSet edges = new BitSet();
    int to = 0;
    int from = 0;
    for (int letter : letters) {
      edges.set(to, from > 0 && (cuts.get(from) || fixed.get(from) != fixed.get(from - 1)));
      Arrays.fill(origins, to, to + Character.charCount(letter), from);
      to += Character.charCount(letter);
      from = text.offsetByCodePoints(from, 1);
    }
    origins[to] = from;
    List<Token> found = new ArrayList<>();
    for (Token token : new Segmenter(lexicon).segment(standard, List.of(), edges)) {
      int start = origins[token.start()];
      int end = origins[token.end()];
      if (!doubtful.get(start, end).isEmpty()
          && !text.substring(start, end).equals(standard.substring(token.start(), token.end()))) {
        found.add(new Token(start, end, token.entry().toBuilder().variant(true).build()));
      }
    }
    return found;
  }
}
