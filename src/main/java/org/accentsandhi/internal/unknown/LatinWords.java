package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;

/** Finds the words in Latin letters, and the signs of web and e-mail addresses. */
@RequiredArgsConstructor
final class LatinWords implements UnknownWords.Finder {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![\\w.+-])(?:(?:[a-z]{2,8}://|www\\.)[\\w.~:/?#@&+=%-]*[\\w/]"
              + "|[\\w.+-]+@[\\w-]+\\.[\\w.-]*\\w"
              + "|[A-Za-z][\\w.-]*[A-Za-z]\\.[a-z]{2,4}(?![\\w]))");

  /** A longer run of letters is no word, and is read in parts. */
  private static final int LONGEST_WORD = 30;

  private final LatinGuesses guesses;

  private final Letters letters;

  @Override
  public List<Token> find(FirstPath path) {
    String text = path.getText();
    BitSet free = freeLetters(path);
    List<Token> found = new ArrayList<>();
    if (free.isEmpty()) {
      return found;
    }
    int start = free.nextSetBit(0);
    while (start >= 0) {
      int end = start + 1;
      while (free.get(end) && !path.isCut(end) && end - start < LONGEST_WORD) {
        end++;
      }
      for (String word : words(text.substring(start, end))) {
        found.add(new Token(start, start + word.length(), guesses.word(word)));
        start += word.length();
      }
      start = free.nextSetBit(end);
    }
    for (Matcher address = ADDRESS.matcher(path.withDigitsForNumerals()); address.find(); ) {
      for (int at = address.start(); at < address.end(); at++) {
        Entry sign = path.isFixed(at) ? null : letters.sign(text.charAt(at));
        if (sign != null) {
          found.add(new Token(at, at + 1, sign));
        }
      }
    }
    return found;
  }

  static boolean isLetter(int c) {
    return c < 'ぁ'
        && Character.isLetter(c)
        && Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN;
  }

  /** Whether a Latin word goes on across this position. In camel case, a capital starts one. */
  static boolean continues(String text, int at) {
    if (!isLetterAt(text, at - 1) || !isLetterAt(text, at)) {
      return false;
    }
    if (!Character.isUpperCase(text.charAt(at))) {
      return true;
    }
    boolean plural = text.startsWith("s", at + 1) && !isLetterAt(text, at + 2);
    boolean capitalised = isLetterAt(text, at + 1) && Character.isLowerCase(text.charAt(at + 1));
    return Character.isUpperCase(text.charAt(at - 1)) && (plural || !capitalised);
  }

  private static boolean isLetterAt(String text, int at) {
    return at >= 0 && at < text.length() && isLetter(text.charAt(at));
  }

  /** The letters, and apostrophes between them, that are not part of a word such as Tシャツ or 5km. */
  private static BitSet freeLetters(FirstPath path) {
    String text = path.getText();
    BitSet free = new BitSet();
    Entry previous = Lexicon.NO_WORD;
    for (Token token : path.getTokens()) {
      for (int at = token.start(); at < token.end(); at++) {
        char c = text.charAt(at);
        boolean apostrophe =
            (c == '\'' || c == '’') && free.get(Math.max(0, at - 1)) && isLetterAt(text, at + 1);
        if ((isLetter(c) || apostrophe)
            && !path.isFixed(at)
            && (!standsAsFound(previous, token.entry()) || path.splitsLatinWord(token))) {
          free.set(at);
        }
      }
      previous = token.entry();
    }
    return free;
  }

  private static boolean standsAsFound(Entry previous, Entry word) {
    return word.getMorae() > 0
        && (!word.getText().matches("[.:/A-Za-z]+")
            || (previous.getPartOfSpeech() == PartOfSpeech.NUMERAL && word.is("latin-unit")));
  }

  /** Splits a run that is not known as a whole at camel case, and then into two known words. */
  private List<String> words(String run) {
    if (guesses.isKnown(run)) {
      return List.of(run);
    }
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= run.length(); at++) {
      if (at == run.length()
          || (isLetterAt(run, at - 1) && isLetterAt(run, at) && !continues(run, at))) {
        words.addAll(guesses.elements(run.substring(start, at)));
        start = at;
      }
    }
    return words;
  }
}
