package org.accentsandhi.internal.userdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.MappedText;
import org.accentsandhi.internal.text.Pieces;
import org.accentsandhi.internal.text.Row;

/**
 * One entry of a user dictionary, whatever its file's format.
 *
 * @param parts one for each accent phrase
 * @param partOfSpeech as the file names it, or empty
 * @param compoundClass C1 to C5, or empty
 * @param priority of two overlapping matches of one length, the higher wins
 * @param row the entry in our format, with its place for errors
 */
public record UserEntry(
    List<Part> parts, String partOfSpeech, String compoundClass, int priority, Row row) {
  static final List<String> COLUMNS = List.of("word", "reading", "accent", "pos", "class");
  static final int USUAL_PRIORITY = 5;
  private static final Pattern ACCENTS = Pattern.compile("\\d{1,3}( *, *\\d{1,3})*");
  private static final Pattern CLASS = Pattern.compile("(C[1-5])?");
  private static final Pattern AFTER_GAP = Pattern.compile("(?<=[ ・=])(?![ ・=])");

  /** One accent phrase: its text in NFKC, its katakana, and its nuclei, the usual one first. */
  public record Part(String text, String reading, List<Integer> accents) {}

  /**
   * Makes an entry of our format's cells: word, reading, accent, and optionally pos and class.
   *
   * @throws SandhiException naming the file and the line, if a cell is faulty
   */
  public static UserEntry of(String file, int line, List<String> cells) {
    return parse(new Row(file, line, COLUMNS, cells), USUAL_PRIORITY);
  }

  static UserEntry parse(Row row, int priority) {
    String written = row.require("word");
    String[] readings = row.require("reading").split(":", -1);
    String[] accents = row.require("accent").replaceFirst("^(\\d+)\\.0+$", "$1").split(":", -1);
    if (accents.length != readings.length) {
      throw row.unexpected("accent", "one accent for each phrase of " + row.get("reading"));
    }
    String word = MappedText.normalise(written, 0, written.length()).getText().strip();
    if (word.isEmpty()
        || word.length() > Pieces.LONGEST
        || word.chars().anyMatch(Character::isISOControl)) {
      throw row.unexpected("word", "1 to " + Pieces.LONGEST + " visible characters");
    }
    List<String> texts = divide(row, word, readings.length);
    List<Part> parts = new ArrayList<>(readings.length);
    for (int i = 0; i < readings.length; i++) {
      parts.add(part(row, texts.get(i), readings[i].strip(), accents[i].strip()));
    }
    String compoundClass = row.get("class").toUpperCase(Locale.ROOT);
    if (!CLASS.matcher(compoundClass).matches()) {
      throw row.unexpected("class", "C1 to C5");
    }
    return new UserEntry(List.copyOf(parts), row.get("pos"), compoundClass, priority, row);
  }

  /** The whole written form, in NFKC. */
  public String text() {
    return parts.stream().map(Part::text).collect(Collectors.joining());
  }

  private static Part part(Row row, String text, String kana, String accents) {
    if (!Kana.isKana(kana)) {
      throw row.unexpected("reading", "kana, as ニホンゴ");
    }
    if (!ACCENTS.matcher(accents).matches()) {
      throw row.unexpected("accent", "the nucleus as a number (0 is flat), or several as 0,2");
    }
    String reading = Kana.toKatakana(kana);
    int morae = Sound.split(reading).size();
    List<Integer> nuclei =
        Arrays.stream(accents.split(",", -1))
            .map(n -> Integer.valueOf(n.strip()))
            .distinct()
            .toList();
    if (Collections.max(nuclei) > morae) {
      throw row.unexpected("accent", "0 to " + morae + ", the morae of " + reading);
    }
    return new Part(text, reading, nuclei);
  }

  /** Shares the written form among the phrases: at its colons, else at its gaps, else evenly. */
  private static List<String> divide(Row row, String word, int count) {
    if (count == 1) {
      return List.of(word);
    }
    List<String> marked = List.of(word.split(":", -1));
    if (marked.size() == count && !marked.contains("")) {
      return marked;
    }
    int[] letters = word.codePoints().toArray();
    if (marked.size() > 1 || letters.length < count) {
      throw row.unexpected("word", "one part for each phrase of " + row.get("reading"));
    }
    List<String> spaced = List.of(AFTER_GAP.split(word, 0));
    if (spaced.size() == count) {
      return spaced;
    }
    List<String> even = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int start = i * letters.length / count;
      even.add(new String(letters, start, (i + 1) * letters.length / count - start));
    }
    return even;
  }
}
