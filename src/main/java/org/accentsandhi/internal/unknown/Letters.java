package org.accentsandhi.internal.unknown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** The names of letters and signs, from {@code letters.tsv}. */
final class Letters {
  private final Lexicon lexicon;
  private final Map<Character, Name> names = new LinkedHashMap<>();

  private record Name(String reading, int accent) {}

  Letters(Lexicon lexicon, Tables tables) {
    this.lexicon = lexicon;
    for (Row row : tables.rows("letters.tsv", "reading", "letter", "accent")) {
      String reading = row.katakana("reading");
      names.put(row.require("letter").charAt(0), new Name(reading, Cells.accent(row, reading)));
    }
  }

  /** A word read letter by letter; with no reading if a letter has no name. */
  Entry spell(String text) {
    StringBuilder reading = new StringBuilder();
    int lastLetterNucleus = 0;
    for (char letter : text.replace("'", "").toLowerCase(Locale.ROOT).toCharArray()) {
      Name name = names.get(letter);
      if (name == null) {
        return loan(text, "").build();
      }
      lastLetterNucleus = Sound.split(reading.toString()).size() + name.accent;
      reading.append(name.reading);
    }
    return loan(text, reading.toString()).lastLetterNucleus(lastLetterNucleus).build();
  }

  /** The unread entry of katakana that consists of the names of letters, as シーピーアイ. */
  Optional<Entry> inKatakana(String text) {
    StringBuilder letters = new StringBuilder();
    int at = 0;
    for (boolean more = true; more; ) {
      more = false;
      for (Map.Entry<Character, Name> name : names.entrySet()) {
        if (LatinWords.isLetter(name.getKey()) && text.startsWith(name.getValue().reading, at)) {
          letters.append(name.getKey());
          at += name.getValue().reading.length();
          more = true;
        }
      }
    }
    return at < text.length()
        ? Optional.empty()
        : Optional.of(spell(letters.toString()))
            .map(word -> UnknownWords.unread(text, word, Map.of(Guess.HOMOPHONE, word)));
  }

  /** The unread entry of a sign in an address, if it has a name. */
  @Nullable Entry sign(char sign) {
    Name name = LatinWords.isLetter(sign) ? null : names.get(sign);
    if (name == null) {
      return null;
    }
    String text = String.valueOf(sign);
    Entry entry = loan(text, name.reading).accents(List.of(name.accent)).build();
    return UnknownWords.unread(text, entry, Map.of(Guess.SIGN, entry));
  }

  private Entry.EntryBuilder loan(String text, String reading) {
    return UnknownWords.noun(lexicon, text, reading, Origin.LOAN).toBuilder();
  }
}
