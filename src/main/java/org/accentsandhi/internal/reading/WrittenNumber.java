package org.accentsandhi.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Numerals;

/** A run of digits and kanji numerals, and the words that it can be spelled as. */
public final class WrittenNumber {
  /** Digits come in groups of four, each named by one of these. */
  private static final List<Numeral> GROUPS =
      List.of(Numeral.NONE, Numeral.TEN_THOUSAND, Numeral.HUNDRED_MILLION, Numeral.TRILLION);

  private static final List<Numeral> PLACES =
      List.of(Numeral.NONE, Numeral.TEN, Numeral.HUNDRED, Numeral.THOUSAND);

  private final Numerals numerals;
  private final List<Part> written = new ArrayList<>();

  /** A word of the number, and the position in the text that it stands for. */
  public record Part(Entry entry, int at) {
    Numeral numeral() {
      return entry.getNumeral();
    }
  }

  public WrittenNumber(Numerals numerals, String text, int start, int end) {
    this.numerals = numerals;
    for (int at = start; at < end; at++) {
      Part part = new Part(numerals.written(text.charAt(at)), at);
      if (part.numeral() != Numeral.NONE) {
        written.add(part);
      }
    }
  }

  /** One word for each character. */
  public List<Part> digitByDigit() {
    return written;
  }

  /** One word for each character, with every other digit marked as the start of a pair. */
  public List<Part> paired() {
    List<Part> words = new ArrayList<>();
    for (Part part : written) {
      words.add(new Part(Numerals.single(part.entry, words.size() % 2 == 0), part.at));
    }
    return words;
  }

  /** The length of the longest row of digits. */
  public int digits() {
    int longest = 0;
    int row = 0;
    for (Part part : written) {
      row = part.numeral().isDigit() ? row + 1 : 0;
      longest = Math.max(longest, row);
    }
    return longest;
  }

  /** The number as kanji write it. Digits past the last named place stay as they are. */
  public List<Part> placeValue() {
    List<Part> words = new ArrayList<>();
    int start = 0;
    while (start < written.size()) {
      int end = start;
      while (end < written.size() && written.get(end).numeral().isDigit()) {
        end++;
      }
      if (end - start < 2 || end - start > GROUPS.size() * PLACES.size()) {
        end = Math.max(end, start + 1);
        words.addAll(written.subList(start, end));
      } else {
        boolean multiplies = end < written.size() && written.get(end).numeral().isPower();
        words.addAll(spell(written.subList(start, end), multiplies));
      }
      start = end;
    }
    return words;
  }

  /** A comma goes with the digit before it, and zeros with the digit after them if there is one. */
  private List<Part> spell(List<Part> digits, boolean multiplies) {
    List<Part> words = new ArrayList<>();
    boolean groupSpoken = false;
    int free = digits.get(0).at;
    for (int i = 0; i < digits.size(); i++) {
      Part digit = digits.get(i);
      int exponent = digits.size() - 1 - i;
      Numeral place = PLACES.get(exponent % PLACES.size());
      Numeral group = GROUPS.get(exponent / PLACES.size());
      if (digit.numeral() != Numeral.ZERO) {
        // Kanji write no 一 before 十, 百 or 千, except in 一千万 and its like.
        boolean bare =
            digit.numeral() == Numeral.ONE
                && place != Numeral.NONE
                && !(place == Numeral.THOUSAND && (multiplies || group != Numeral.NONE));
        int after = exponent == 0 ? digit.at + 1 : digits.get(i + 1).at;
        if (!bare) {
          words.add(new Part(digit.entry, free));
        }
        if (place != Numeral.NONE) {
          words.add(new Part(numerals.name(place), bare ? free : after));
        }
        free = after;
        groupSpoken = true;
      }
      if (place == Numeral.NONE && group != Numeral.NONE && groupSpoken) {
        words.add(new Part(numerals.name(group), free));
        groupSpoken = false;
      }
    }
    return words.isEmpty() ? digits.subList(0, 1) : words;
  }
}
