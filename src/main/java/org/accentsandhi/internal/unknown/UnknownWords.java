package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.lexicon.Token;

/**
 * Finds the words that the dictionary lacked or tore apart, to be pinned for a second tokenising.
 * Such a word carries its guesses, among which the reading rules choose. Thread-safe.
 */
public final class UnknownWords {
  static final String NOUN = "名詞-普通名詞-一般";

  private final List<Finder> finders;

  /** Finds the unknown words of one script. */
  interface Finder {
    /** Returns tokens to pin, which overlap neither each other nor the fixed ones. */
    List<Token> find(FirstPath path);
  }

  public UnknownWords(Lexicon lexicon, Tables tables) {

    Letters letters = new Letters(lexicon, tables);
    finders =
        List.of(
            new LatinWords(new LatinGuesses(lexicon, tables, letters), letters),
            new KatakanaWords(lexicon, letters),
            new HiraganaWords(lexicon, tables));
  }

  /**
   * Returns the given pins and new ones, in order. The tokens are the text's with those pins and
   * cuts.
   */
  public List<Token> pins(String text, List<Token> tokens, List<Token> pins, BitSet cuts) {
    FirstPath path = new FirstPath(text, tokens, pins, cuts);
    List<Token> all = new ArrayList<>(pins);
    finders.forEach(finder -> all.addAll(finder.find(path)));

    all.sort(Comparator.comparingInt(Token::start));
    return all;
  }

  /** An entry with no reading yet, which connects as the model does and offers the guesses. */
  static Entry unread(String text, Entry model, Map<Guess, Entry> guesses) {
    Map<Guess, Entry> written = new EnumMap<>(Guess.class);
    guesses.forEach(
        (guess, entry) -> written.put(guess, entry.toBuilder().text(text).guess(guess).build()));
    return model.toBuilder()
        .text(text)
        .reading("")
        .spelling("")
        .baseReading("")
        .accents(List.of())
        .known(false)
        .guesses(written)
        .build();
  }

  /** A noun that is in no dictionary, and so has no accent. */
  static Entry noun(Lexicon lexicon, String text, String reading, Origin origin) {
    return lexicon.complete(
        lexicon.newWord(text, reading, NOUN).origin(origin).known(false).build());
  }
}
