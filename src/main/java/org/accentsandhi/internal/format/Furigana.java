package org.accentsandhi.internal.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.accentsandhi.Word;
import org.accentsandhi.internal.phonology.Kana;

/**
 * A piece of text with the hiragana that stand over it.
 *
 * @param kana empty where the text needs none
 */
record Furigana(String text, String kana) {
  /** ヵ and ヶ are left out, since in 一ヶ月 they are read as kanji are. */
  private static final String KANA = "[ぁ-ゔァ-ヴーｦ-ﾟ\\u3099\\u309A]";

  private static final Pattern RUN = Pattern.compile("(" + KANA + "+)|[^" + KANA + "]+");

  /** The pieces add up to the words' text. The kana of a word stay outside its furigana. */
  static List<Furigana> of(List<Word> words) {
    List<Furigana> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    StringBuilder kana = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      text.append(words.get(i).getText());
      kana.append(Kana.toHiragana(words.get(i).getSpelling()));
      if (i + 1 == words.size() || !inseparable(words.get(i), words.get(i + 1))) {
        if (!text.isEmpty()) {
          pieces.addAll(align(text.toString(), kana.toString()));
        }
        text.setLength(0);
        kana.setLength(0);
      }
    }
    return pieces;
  }

  /** The words of ¥300 or 10:30 do not match their characters one for one, so they share kana. */
  static boolean inseparable(Word left, Word right) {
    if (left.getReading().isEmpty() || right.getReading().isEmpty()) {
      return false;
    }
    return right.getText().isEmpty()
        || left.getText().isEmpty()
        || (left.getText() + right.getText()).codePoints().noneMatch(Character::isLetter);
  }

  private static List<Furigana> align(String text, String kana) {
    List<Furigana> runs =
        RUN.matcher(text)
            .results()
            .map(run -> new Furigana(run.group(), run.group(1) == null ? "" : plain(run.group())))
            .toList();
    if (kana.isEmpty() || (runs.size() == 1 && !runs.get(0).kana.isEmpty())) {
      return List.of(new Furigana(text, ""));
    }
    List<Furigana> pieces = new ArrayList<>();
    String rest = kana;
    int first = 0;
    int end = runs.size();
    if (standsAt(runs.get(0), rest, 0)) {
      pieces.add(new Furigana(runs.get(0).text, ""));
      rest = rest.substring(runs.get(first++).kana.length());
    }
    Furigana tail = runs.get(end - 1);
    if (standsAt(tail, rest, rest.length() - tail.kana.length())) {
      rest = rest.substring(0, rest.length() - runs.get(--end).kana.length());
    }
    pieces.addAll(inner(runs.subList(first, end), rest));
    if (end < runs.size()) {
      pieces.add(new Furigana(tail.text, ""));
    }
    return pieces;
  }

  /** Whether a run is kana that the reading has at an offset, with some left for the kanji. */
  private static boolean standsAt(Furigana run, String reading, int offset) {
    return !run.kana.isEmpty()
        && run.kana.length() < reading.length()
        && reading.startsWith(run.kana, offset);
  }

  /** Cuts at each run of kana that fits in one place only; 物の怪 (もののけ) stays whole. */
  private static List<Furigana> inner(List<Furigana> runs, String kana) {
    List<Furigana> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int i = 0; i < runs.size(); i++) {
      Furigana run = runs.get(i);
      int at = kana.indexOf(run.kana, from + 1);
      boolean between = !run.kana.isEmpty() && i > 0 && i + 1 < runs.size();
      if (between
          && at > 0
          && at == kana.lastIndexOf(run.kana, kana.length() - run.kana.length() - 1)) {
        pieces.add(new Furigana(text.toString(), kana.substring(from, at)));
        pieces.add(new Furigana(run.text, ""));
        text.setLength(0);
        from = at + run.kana.length();
      } else {
        text.append(run.text);
      }
    }
    pieces.add(new Furigana(text.toString(), kana.substring(from)));
    return pieces;
  }

  private static String plain(String kana) {
    return Kana.toHiragana(Normalizer.normalize(kana, Normalizer.Form.NFKC));
  }
}
