package org.accentsandhi.internal.unknown;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.EntryIndex;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;

/** Works out every way to read a word in Latin letters. */
final class LatinGuesses {
  /** Shorter English words turn up by chance inside others. */
  private static final int SHORTEST_ELEMENT = 3;

  private static final int SHORTEST_COMPOUND = 7;

  private final Lexicon lexicon;
  private final Romaji romaji;
  private final LetterToSound letterToSound;
  private final English english;
  private final Letters letters;

  LatinGuesses(Lexicon lexicon, Tables tables, Letters letters) {
    this.lexicon = lexicon;
    romaji = new Romaji(tables);
    letterToSound = new LetterToSound(tables, romaji);
    english = new English(lexicon, tables, letterToSound);
    this.letters = letters;
  }

  /** The unread entry of a word. */
  Entry word(String text) {
    String plain = plain(text);
    String lower = plain.toLowerCase(Locale.ROOT);
    Map<Guess, Entry> guesses = new EnumMap<>(Guess.class);
    english.acronym(plain).ifPresent(entry -> guesses.put(Guess.ACRONYM, entry));
    english.word(plain).ifPresent(entry -> guesses.put(Guess.ENGLISH, entry));
    guesses.put(Guess.LETTERS, spelledOut(plain));
    guesses.put(Guess.ROMAJI, romanised(text));
    guesses.put(Guess.LETTER_TO_SOUND, loan(text, letterToSound.read(lower)));
    guesses.values().removeIf(entry -> entry.getMorae() == 0);
    return UnknownWords.unread(text, loan(text, ""), guesses);
  }

  boolean isKnown(String text) {
    return english.acronym(plain(text)).isPresent() || english.word(plain(text)).isPresent();
  }

  /** The two known words that an unknown one is made of, the most even pair; else the word. */
  List<String> elements(String text) {
    List<String> best = List.of(text);
    if (text.length() < SHORTEST_COMPOUND || isKnown(text) || romanised(text).getMorae() > 0) {
      return best;
    }
    int shorter = 0;
    for (int at = SHORTEST_ELEMENT; at <= text.length() - SHORTEST_ELEMENT; at++) {
      int length = Math.min(at, text.length() - at);
      if (length >= shorter
          && english.isCommon(text.substring(0, at))
          && english.isCommon(text.substring(at))) {
        best = List.of(text.substring(0, at), text.substring(at));
        shorter = length;
      }
    }
    return best;
  }

  private Entry spelledOut(String text) {
    boolean plural = text.matches("[A-Z]{2,}'?s");
    Entry word = letters.spell(plural ? text.substring(0, text.length() - 1) : text);
    return plural && word.getMorae() > 0
        ? word.readAs(english.inflect(word.getReading(), "s"))
        : word;
  }

  /** The Japanese noun that is romanised so, or else the bare reading. */
  private Entry romanised(String text) {
    List<String> readings = romaji.readings(text);
    return readings.stream()
        .flatMap(
            reading ->
                EntryIndex.READING
                    .find(reading)
                    .mapToObj(lexicon::entry)
                    .filter(entry -> entry.is("romanised") && !entry.isVoiced())
                    .filter(
                        entry ->
                            reading.equals(readings.get(0)) || entry.getOrigin() == Origin.NAME))
        .min(Comparator.comparingInt(entry -> entry.getCosts().own()))
        .orElseGet(() -> loan(text, readings.isEmpty() ? "" : readings.get(0)));
  }

  private Entry loan(String text, String reading) {
    return UnknownWords.noun(lexicon, text, reading, Origin.LOAN);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replace('’', '\'');
  }
}
