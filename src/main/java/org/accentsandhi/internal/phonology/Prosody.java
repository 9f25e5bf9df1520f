package org.accentsandhi.internal.phonology;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of prosody notation reduced to what is heard: ー against a written vowel, エイ against エー, ヲ
 * against オ, and a nucleus on a phrase's last mora against none make no difference.
 *
 * @param morae each mora's kana, long vowels spelled out
 * @param phrases the accent phrases, in order
 */
public record Prosody(List<String> morae, List<Span> phrases) {
  private static final Pattern BOUNDARY = Pattern.compile("[#_]");
  private static final Pattern UNHEARD = Pattern.compile("[\\^$\\[?]");
  private static final Pattern SYMBOL = Pattern.compile("]|.[ャュョァィゥェォヮ]?");

  /** An accent phrase: its morae from {@code start} up to {@code end}, and its nucleus. */
  public record Span(int start, int end, int nucleus) {}

  /** Parses katakana with {@code ]} after a nucleus and {@code #} or {@code _} between phrases. */
  public static Prosody parse(String notation) {
    List<String> morae = new ArrayList<>();
    List<Span> phrases = new ArrayList<>();
    for (String text : BOUNDARY.split(UNHEARD.matcher(notation.strip()).replaceAll(""), -1)) {
      int start = morae.size();
      int nucleus = 0;
      Matcher symbols = SYMBOL.matcher(text);
      while (symbols.find()) {
        if (!symbols.group().equals("]")) {
          morae.add(heard(morae.isEmpty() ? "" : morae.get(morae.size() - 1), symbols.group()));
        } else if (nucleus == 0) {
          nucleus = morae.size() - start;
        }
      }
      if (morae.size() > start) {
        phrases.add(new Span(start, morae.size(), nucleus % (morae.size() - start)));
      }
    }
    return new Prosody(morae, phrases);
  }

  /** Whether a notation sounds like one of the answers, which {@code |} separates. */
  public static boolean matches(String notation, String answers) {
    return Stream.of(answers.split("\\|")).map(Prosody::parse).anyMatch(parse(notation)::equals);
  }

  /** How a mora is heard after another, which is already spelled as heard. */
  public static String heard(String previous, String mora) {
    String plain = mora.replace('ヲ', 'オ').replace('ヂ', 'ジ').replace('ヅ', 'ズ');
    if (previous.isEmpty() || !(plain.equals("ー") || plain.equals("イ") || plain.equals("ウ"))) {
      return plain;
    }
    char vowel = Sound.split(previous.substring(previous.length() - 1)).get(0).vowel();
    int row = "aiueo".indexOf(vowel);
    boolean lengthens = plain.equals("ー") || vowel == (plain.equals("イ") ? 'e' : 'o');
    return row >= 0 && lengthens ? "アイウエオ".substring(row, row + 1) : plain;
  }
}
