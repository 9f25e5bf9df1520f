package org.accentsandhi.internal.phonology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One mora, apart from its context.
 *
 * @param text its katakana
 * @param consonant its consonant in Open JTalk's phonemes, or empty
 * @param vowel a, i, u, e or o; {@link #NO_VOWEL} for ー, ン and ッ
 */
public record Sound(String text, String consonant, char vowel) {
  public static final char NO_VOWEL = '-';
  public static final Sound SILENCE = new Sound("", "", NO_VOWEL);

  private static final String VOWELS = "aiueo";
  private static final String SMALL = "ャュョァィゥェォヮ";
  private static final String SMALL_VOWELS = "auoaiueoa";
  private static final Set<String> FRICATIVES = Set.of("s", "sh", "h", "hy", "f");
  private static final Set<String> STOPS =
      Set.of("k", "ky", "kw", "t", "ty", "ch", "ts", "p", "py");
  private static final Map<String, Sound> CHART = chart();

  /** Splits katakana into morae. A small kana belongs to the letter before it. */
  public static List<Sound> split(String katakana) {
    List<Sound> morae = new ArrayList<>(katakana.length());
    int at = 0;
    while (at < katakana.length()) {
      Sound pair = at + 1 < katakana.length() ? CHART.get(katakana.substring(at, at + 2)) : null;
      Sound sound = pair != null ? pair : single(katakana.substring(at, at + 1));
      morae.add(sound);
      at += sound.text.length();
    }
    return List.copyOf(morae);
  }

  /** Whether this is ー, ン or ッ. */
  public boolean isSpecial() {
    return vowel == NO_VOWEL && !text.isEmpty();
  }

  public boolean isBareVowel() {
    return consonant.isEmpty() && vowel != NO_VOWEL;
  }

  public boolean isFricative() {
    return FRICATIVES.contains(consonant);
  }

  public boolean isVoiceless() {
    return isFricative() || STOPS.contains(consonant) || text.equals("ッ");
  }

  public boolean isHighVowel() {
    return vowel == 'i' || vowel == 'u';
  }

  private static Sound single(String kana) {
    Sound sound = CHART.get(kana);
    return sound != null ? sound : new Sound(kana, "", NO_VOWEL);
  }

  private static Map<String, Sound> chart() {
    Map<String, Sound> plain = new HashMap<>();
    String rows =
        ":アイウエオ :ァィゥェォ :・ヰ・ヱヲ k:カキクケコ k:ヵ・・ヶ・ g:ガギグゲゴ s:サ・スセソ sh:・シ"
            + " z:ザ・ズゼゾ z:・・ヅ j:・ジ j:・ヂ t:タ・・テト ch:・チ ts:・・ツ d:ダ・・デド n:ナニヌネノ"
            + " h:ハヒ・ヘホ f:・・フ b:バビブベボ p:パピプペポ m:マミムメモ y:ヤ・ユ・ヨ y:ャ・ュ・ョ r:ラリルレロ"
            + " w:ワ w:ヮ v:・・ヴ";
    for (String row : rows.split(" ", -1)) {
      String consonant = row.substring(0, row.indexOf(':'));
      String letters = row.substring(consonant.length() + 1);
      for (int i = 0; i < letters.length(); i++) {
        String kana = letters.substring(i, i + 1);
        plain.put(kana, new Sound(kana, consonant, VOWELS.charAt(i)));
      }
    }
    plain.remove("・");
    Map<String, Sound> chart = new HashMap<>(plain);
    for (Sound base : plain.values()) {
      for (int i = 0; i < SMALL.length() && !SMALL.contains(base.text); i++) {
        String text = base.text + SMALL.charAt(i);
        chart.put(text, new Sound(text, base.before(SMALL.charAt(i)), SMALL_VOWELS.charAt(i)));
      }
    }
    for (String special : List.of("ー", "ン", "ッ")) {
      chart.put(special, new Sound(special, "", NO_VOWEL));
    }
    return Map.copyOf(chart);
  }

  /** The consonant that this letter has before a small kana. */
  private String before(char small) {
    boolean glide = "ャュョ".indexOf(small) >= 0 || (small == 'ェ' && vowel == 'i');
    if (consonant.isEmpty()) {
      return glide ? "y" : vowel == 'u' && small != 'ゥ' ? "w" : "";
    }
    if (glide) {
      return switch (consonant) {
        case "k", "g", "t", "d", "n", "h", "b", "p", "m", "r" -> consonant + "y";
        case "f" -> "hy";
        case "v" -> "by";
        default -> consonant;
      };
    }
    boolean velar = consonant.equals("k") || consonant.equals("g");
    return velar && vowel == 'u' && small != 'ゥ' ? consonant + "w" : consonant;
  }
}
