package org.accentsandhi.internal.reading;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Segmenter;
import org.accentsandhi.internal.lexicon.Token;

/** Mends a best path that has broken over a spelling or a kanji string that UniDic lacks. */
public final class Spellings {
  private Spellings() {}

  /** Tokenises as {@link Segmenter#segment} does, and again only where the result is doubtful. */
  public static List<Token> segment(Lexicon lexicon, String text, List<Token> pins, BitSet cuts) {
    Segmenter segmenter = new Segmenter(lexicon);
    List<Token> tokens = segmenter.segment(text, pins, cuts);
    BitSet fixed = new BitSet();
    pins.forEach(pin -> fixed.set(pin.start(), pin.end()));
    List<Token> standard = OldLetters.find(lexicon, text, tokens, fixed, cuts);
    List<Token> mixed = new MixedSpellings(lexicon, text).find(tokens);
    if (!standard.isEmpty() || !mixed.isEmpty()) {
      List<Token> allPins = Stream.concat(pins.stream(), standard.stream()).toList();
      tokens = segmenter.segment(text, allPins, cuts, mixed);
    }
    return new KanjiStrings(lexicon, fixed, cuts).join(tokens);
  }
}
