package org.accentsandhi.internal.unknown;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;

/** Turns consonants and vowels in Latin letters into katakana, by {@code romaji.tsv}. */
final class Romaji {
  private static final List<String> VOWELS = List.of("a", "i", "u", "e", "o");
  private static final int LONGEST_SYLLABLE = 3;

  /** Bounds the readings of a word whose long vowels are not marked. */
  private static final int MOST_READINGS = 8;

  private final Map<String, String> all = new HashMap<>(Map.of("-", "ー", "Q", "ッ", "N", "ン"));
  private final Map<String, String> japanese = new HashMap<>(all);
  private final List<Spelling> spellings = new ArrayList<>();

  private record Spelling(Pattern letters, String sound) {}

  Romaji(Tables tables) {
    for (Row row : tables.rows("romaji-spellings.tsv", "pattern", "sound")) {
      spellings.add(
          new Spelling(
              Cells.pattern(row, "pattern", row.require("pattern")),
              Matcher.quoteReplacement(row.get("sound"))));
    }
    for (Row row : tables.rows("romaji.tsv", "consonant", "a", "i", "u", "e", "o", "japanese")) {
      for (String consonant : row.get("consonant").split(" +", -1)) {
        for (String vowel : VOWELS) {
          all.put(consonant + vowel, row.katakana(vowel));
          if (row.get("japanese").contains(vowel)) {
            japanese.put(consonant + vowel, row.katakana(vowel));
          }
        }
        if (!consonant.isEmpty() && !row.get("alone").isEmpty()) {
          all.put(consonant, row.katakana("alone"));
        }
      }
    }
  }

  /**
   * The katakana for sounds, in which - is length, Q a doubled consonant and N the moraic nasal.
   */
  String katakana(String sounds) {
    return convert(sounds, all).replaceAll("[^ァ-ヶー]", "").replaceAll("^[ーッ]+|(?<=[ーッン])[ーッ]+", "");
  }

  /**
   * The readings of a word as romanised Japanese: as written, then with o and u long, which
   * romanisation often leaves unmarked. Empty if it does not spell Japanese syllables.
   */
  List<String> readings(String word) {
    String sounds = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    for (Spelling spelling : spellings) {
      sounds = spelling.letters.matcher(sounds).replaceAll(spelling.sound);
    }
    String written = convert(sounds, japanese);
    if (!Kana.isKana(written)) {
      return List.of();
    }
    List<String> readings = new ArrayList<>(List.of(""));
    for (Sound sound : Sound.split(written)) {
      readings.replaceAll(reading -> reading + sound.text());
      if ((sound.vowel() == 'o' || sound.vowel() == 'u') && readings.size() < MOST_READINGS) {
        readings.addAll(readings.stream().map(reading -> reading + "ー").toList());
      }
    }
    return readings;
  }

  /** Replaces the longest syllables from the left, and leaves other letters as they are. */
  private static String convert(String sounds, Map<String, String> syllables) {
    StringBuilder kana = new StringBuilder();
    int at = 0;
    while (at < sounds.length()) {
      int end = Math.min(sounds.length(), at + LONGEST_SYLLABLE);
      while (end > at + 1 && !syllables.containsKey(sounds.substring(at, end))) {
        end--;
      }
      String syllable = sounds.substring(at, end);
      kana.append(syllables.getOrDefault(syllable, syllable));
      at = end;
    }
    return kana.toString();
  }
}
