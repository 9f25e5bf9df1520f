package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Kana to decode, and what is known of their pitch. Places count morae from 0.
 *
 * @param pitch for each mora 1 (high), 0 (low) or {@link #UNKNOWN}
 * @param cuts the places that no word may span
 * @param breaks the places where a phrase is marked to begin
 * @param phrased whether those are all such places
 */
public record Heard(
    List<Sound> morae, String pitch, Set<Integer> cuts, Set<Integer> breaks, boolean phrased) {
  /** The most morae of one input. */
  public static final int LONGEST = 500;

  static final char UNKNOWN = '?';

  private static final String BREAKS = "#_/、。,.?!";
  private static final Pattern MARK = Pattern.compile("[\\[\\]^]");
  private static final Pattern SYMBOL = Pattern.compile("(?s)[ァ-ヶー]+|.");

  static Heard parse(String kana, @Nullable String pitch, IrregularKana irregular) {
    Heard heard = marked(kana);
    if (pitch == null) {
      return heard;
    }
    if (heard.hasPitch()) {
      throw new SandhiException(
          "the kana have prosody marks; give the pitch there or in --pitch, not in both");
    }
    String levels =
        Forms.normal(pitch)
            .toUpperCase(Locale.ROOT)
            .replaceAll("[\\s#_/・]", "")
            .replace('H', '1')
            .replace('L', '0');
    if (levels.matches("[01]*")) {
      if (levels.length() != heard.morae.size()) {
        throw new SandhiException(
            "the pitch has %d digits, but the kana have %d morae; ー, ン and ッ count, and small ャ, ュ and ョ do not"
                .formatted(levels.length(), heard.morae.size()));
      }
      return new Heard(heard.morae, levels, heard.cuts, heard.breaks, heard.phrased);
    }
    if (Kana.toKatakana(levels).chars().noneMatch(Kana::isKatakana)) {
      throw new SandhiException(
          "the pitch is \""
              + pitch
              + "\"; expected 1 (high) or 0 (low) for each mora, as 100010, or kana with prosody marks, as イ]シガ#カタ]イ");
    }
    Heard said = marked("^" + pitch);
    if (!irregular.outline(said.kana()).equals(irregular.outline(heard.kana()))) {
      throw new SandhiException(
          "the kana of the pitch, " + said.kana() + ", are not those to decode, " + heard.kana());
    }
    return new Heard(heard.morae, said.pitch, said.cuts, said.breaks, pitch.contains("#"));
  }

  public boolean hasPitch() {
    return pitch.chars().anyMatch(level -> level != UNKNOWN);
  }

  Heard withoutPitch() {
    return new Heard(morae, String.valueOf(UNKNOWN).repeat(morae.size()), cuts, breaks, phrased);
  }

  String kana(int start, int end) {
    return morae.subList(start, end).stream().map(Sound::text).collect(Collectors.joining());
  }

  /** All the morae, in katakana. */
  public String kana() {
    return kana(0, morae.size());
  }

  static Heard marked(String input) {
    String text = Kana.toKatakana(Forms.normal(input));
    List<Sound> morae = new ArrayList<>();
    Set<Integer> cuts = new HashSet<>();
    Set<Integer> breaks = new HashSet<>();
    Set<Integer> rises = new HashSet<>();
    Set<Integer> falls = new HashSet<>();
    for (Matcher symbols = SYMBOL.matcher(text); symbols.find(); ) {
      String symbol = symbols.group();
      if (Kana.isKana(symbol)) {
        morae.addAll(Sound.split(symbol));
      } else if (symbol.equals("[") || symbol.equals("]")) {
        (symbol.equals("[") ? rises : falls).add(morae.size());
      } else if (BREAKS.contains(symbol)) {
        cuts.add(morae.size());
        breaks.add(morae.size());
      } else if (symbol.isBlank() || symbol.equals("・")) {
        cuts.add(morae.size());
      } else if (!"^$".contains(symbol)) {
        throw new SandhiException(
            "found \"%s\" at character %d; expected kana, as イシガカタイ, with or without prosody marks"
                .formatted(symbol, symbols.start() + 1));
      }
      if (morae.size() > LONGEST) {
        throw new SandhiException(
            "the kana are too long; the limit for decode is " + LONGEST + " morae");
      }
    }
    if (morae.isEmpty()) {
      throw new SandhiException("there are no kana to decode");
    }
    String pitch =
        MARK.matcher(text).find()
            ? levels(morae.size(), breaks, rises, falls)
            : String.valueOf(UNKNOWN).repeat(morae.size());
    return new Heard(morae, pitch, cuts, breaks, text.contains("#"));
  }

  private static String levels(
      int morae, Set<Integer> breaks, Set<Integer> rises, Set<Integer> falls) {
    char[] levels = new char[morae];
    int fallen = -1;
    for (int at = 0; at < morae; at++) {
      boolean first = at == 0 || breaks.contains(at);
      fallen = first || rises.contains(at) ? -1 : falls.contains(at) ? at : fallen;
      if (falls.contains(at + 1) && fallen >= 0 && fallen < at) {
        // A second fall with no rise before it does not tell where the pitch went up.
        Arrays.fill(levels, fallen + 1, at, UNKNOWN);
      }
      boolean low = first || fallen >= 0 || rises.contains(at + 1);
      levels[at] = falls.contains(at + 1) || !low ? '1' : '0';
    }
    return new String(levels);
  }
}
