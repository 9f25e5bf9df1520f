package org.accentsandhi.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.accentsandhi.Analysis;
import org.accentsandhi.Mora;
import org.accentsandhi.Phrase;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Bundled;
import org.accentsandhi.internal.text.Table;

/**
 * A mora as Open JTalk and the synthesisers built on it know it.
 *
 * @param kana its katakana in their inventory; never ー
 * @param consonant its consonant, or empty
 * @param vowel a, i, u, e or o; N for ン and cl for ッ
 * @param devoiced whether it has a vowel, and that is voiceless
 */
record Phonemes(String kana, String consonant, String vowel, boolean devoiced) {
  private static final String INVENTORY = "synthesiser-morae.tsv";
  private static final Map<String, Phonemes> BY_SOUND =
      Table.parse(INVENTORY, Bundled.read("formats", INVENTORY), List.of("morae")).stream()
          .flatMap(row -> Sound.split(row.require("morae").replace(" ", "")).stream())
          .map(sound -> new Phonemes(sound.text(), sound.consonant(), "" + sound.vowel(), false))
          .collect(Collectors.toUnmodifiableMap(mora -> mora.consonant + mora.vowel, mora -> mora));
  private static final Phonemes NASAL = new Phonemes("ン", "", "N", false);
  private static final Phonemes CLOSURE = new Phonemes("ッ", "", "cl", false);

  /** The morae of each phrase, one for one, so that no nucleus moves. */
  static List<List<Phonemes>> of(Analysis analysis) {
    List<List<Phonemes>> phrases = new ArrayList<>();
    // A ー with nothing before it to lengthen stays silent.
    Phonemes last = CLOSURE;
    for (Phrase phrase : analysis.getPhrases()) {
      List<Phonemes> morae = new ArrayList<>();
      for (Mora mora : phrase.getMorae()) {
        last = nearest(mora.getText(), last);
        boolean devoiced = mora.isDevoiced() && BY_SOUND.containsKey(last.vowel);
        morae.add(new Phonemes(last.kana, last.consonant, last.vowel, devoiced));
      }
      phrases.add(morae);
    }
    return phrases;
  }

  /** The nucleus as these tools write it: a flat phrase has its last mora. */
  static int accent(Phrase phrase) {
    return phrase.getNucleus() == 0 ? phrase.getMorae().size() : phrase.getNucleus();
  }

  /** The vowel, in upper case if it is devoiced. */
  String markedVowel() {
    return devoiced ? vowel.toUpperCase(Locale.ROOT) : vowel;
  }

  /** The same sound if there is one, else that without its glide, else that of the first letter. */
  private static Phonemes nearest(String kana, Phonemes previous) {
    if (kana.equals(NASAL.kana) || kana.equals(CLOSURE.kana)) {
      return kana.equals(NASAL.kana) ? NASAL : CLOSURE;
    }
    Sound sound = Sound.split(kana).get(0);
    if (sound.vowel() == Sound.NO_VOWEL) {
      return BY_SOUND.getOrDefault(previous.vowel, previous);
    }
    Phonemes found = BY_SOUND.get(sound.consonant() + sound.vowel());
    if (found == null) {
      found = BY_SOUND.get(sound.consonant().substring(0, 1) + sound.vowel());
    }
    return found != null ? found : nearest(kana.substring(0, 1), previous);
  }
}
