package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.internal.phonology.Sound;

/**
 * Half of a consonant or a vowel, as the aligner expects it.
 *
 * @param kind the name that its statistics are learnt under
 * @param mora counted from 0
 */
record Segment(String kind, int mora, boolean consonant) {
  static List<Segment> of(List<Sound> morae) {
    List<Segment> segments = new ArrayList<>();
    char held = Sound.NO_VOWEL;
    for (int i = 0; i < morae.size(); i++) {
      Sound mora = morae.get(i);
      Sound next = i + 1 < morae.size() ? morae.get(i + 1) : Sound.SILENCE;
      if (!mora.consonant().isEmpty()) {
        // A glide after the consonant falls to the vowel's first half.
        String consonant = mora.consonant().replaceFirst("(?<=.)[yw]$", "");
        if (i > 0) {
          segments.add(new Segment(consonant + "<", i, true));
        }
        segments.add(new Segment(consonant + (i == 0 ? "^" : ">"), i, true));
      }
      String vowel = vowel(mora, held, next);
      segments.add(new Segment(vowel + (mora.consonant().endsWith("y") ? "y" : "<"), i, false));
      segments.add(new Segment(vowel + (i + 1 < morae.size() ? ">" : "$"), i, false));
      held = mora.text().equals("ー") ? held : mora.vowel();
    }
    segments.add(new Segment("fade", morae.size() - 1, false));
    return segments;
  }

  /**
   * Whether a vowel lengthens or whispers is not decided here: each context learns its own sound.
   */
  private static String vowel(Sound mora, char held, Sound next) {
    if (mora.text().equals("ー") || (mora.isBareVowel() && mora.vowel() == held)) {
      return held == Sound.NO_VOWEL ? "ン" : held + "" + held;
    }
    if (mora.isSpecial()) {
      return mora.text();
    }
    if (mora.isBareVowel()) {
      return (mora.isHighVowel() && held != Sound.NO_VOWEL ? held : '-') + "" + mora.vowel();
    }
    boolean enclosed =
        mora.isVoiceless() && mora.isHighVowel() && (next.isVoiceless() || next.text().isEmpty());
    return mora.vowel() + (!enclosed ? "" : next.isVoiceless() ? "0" : "1");
  }
}
