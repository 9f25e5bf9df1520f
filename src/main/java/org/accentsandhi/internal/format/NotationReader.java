package org.accentsandhi.internal.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;

/** Reads a line of prosody or kana notation, as written by us or mended by hand. */
public final class NotationReader {
  /** A character with its voicing mark, if that is written apart. */
  private static final Pattern SYMBOL =
      Pattern.compile("(?U)\\S[\\u3099\\u309Aﾞﾟ]?|\\n(?=\\s*\\S)");

  /**
   * An accent phrase as the notation gives it.
   *
   * @param devoiced the positions of its devoiced morae, counted from 1
   */
  public record Marked(
      List<String> morae, Set<Integer> devoiced, int nucleus, boolean pause, boolean question) {}

  private final String line;
  private final Matcher symbols;
  private final List<Marked> phrases = new ArrayList<>();
  private final List<String> morae = new ArrayList<>();
  private final Set<Integer> devoiced = new HashSet<>();
  private int nucleus;

  /** The symbol to be read next, normalised; empty at the end. */
  private String symbol = "";

  private int offset;

  private NotationReader(String line) {
    this.line = line;
    symbols = SYMBOL.matcher(line);
    advance();
  }

  /** Reads jsut-label's notation, in which ^, $ and [ may be left out. */
  public static List<Marked> prosody(String line) {
    NotationReader reader = new NotationReader(line);
    reader.take("^");
    boolean more = !reader.symbol.isEmpty() && !reader.symbol.equals("$");
    while (more) {
      reader.prosodyPhrase();
      more = reader.endPhrase("#", "_");
    }
    reader.take("$");
    return reader.finish("kana or one of [ ] ? # _ $, in their places");
  }

  /** Reads VOICEVOX's notation, in which a mark on the last mora means flat. */
  public static List<Marked> kana(String line) {
    NotationReader reader = new NotationReader(line);
    boolean more = !reader.symbol.isEmpty();
    while (more) {
      reader.kanaPhrase();
      more = reader.endPhrase("/", "、");
    }
    return reader.finish("kana or one of ' _ ？ / 、, in their places");
  }

  private void prosodyPhrase() {
    do {
      mora();
      while (symbol.equals("[") || symbol.equals("]")) {
        if (symbol.equals("]")) {
          fall();
        } else if (morae.size() == 1) {
          advance();
        } else {
          throw fault("[ stands only after a phrase's first mora; is a # missing?");
        }
      }
    } while (Kana.isKana(symbol));
  }

  private void kanaPhrase() {
    do {
      if (take("_")) {
        if (Kana.isKana(symbol) && Sound.split(symbol).get(0).isSpecial()) {
          throw fault(symbol + " has no vowel for _ to devoice");
        }
        devoiced.add(morae.size() + 1);
      }
      mora();
      while (symbol.equals("'") || symbol.equals("’")) {
        fall();
      }
    } while (Kana.isKana(symbol) || symbol.equals("_"));
    if (nucleus == 0) {
      throw "/、?".contains(symbol)
          ? fault("the phrase that ends here has no '; a flat one has it after its last mora")
          : unexpected("kana or '");
    }
    nucleus %= morae.size();
  }

  private void mora() {
    if (!Kana.isKana(symbol)) {
      throw unexpected("a mora in kana");
    }
    String mora = symbol;
    advance();
    if (Kana.isKana(symbol) && Sound.split(mora + symbol).size() == 1) {
      mora += symbol;
      advance();
    }
    morae.add(mora);
  }

  private void fall() {
    if (nucleus > 0) {
      throw fault("a second " + symbol + " in one phrase, which can fall only once");
    }
    nucleus = morae.size();
    advance();
  }

  /** Returns whether another phrase must follow. */
  private boolean endPhrase(String boundary, String pauseMark) {
    boolean question = take("?");
    boolean pause = take(pauseMark);
    phrases.add(new Marked(List.copyOf(morae), Set.copyOf(devoiced), nucleus, pause, question));
    morae.clear();
    devoiced.clear();
    nucleus = 0;
    return pause || take(boundary);
  }

  private List<Marked> finish(String expected) {
    if (!symbol.isEmpty()) {
      throw unexpected(expected);
    }
    return phrases;
  }

  private boolean take(String mark) {
    boolean found = symbol.equals(mark);
    if (found) {
      advance();
    }
    return found;
  }

  private void advance() {
    boolean found = symbols.find();
    offset = found ? symbols.start() : line.length();
    symbol =
        found ? Kana.toKatakana(Normalizer.normalize(symbols.group(), Normalizer.Form.NFKC)) : "";
    if (symbol.length() > 1) {
      // Such as ㌔, or a voicing mark on a letter that takes none.
      symbol = symbols.group();
    }
  }

  private SandhiException unexpected(String expected) {
    String found =
        symbol.isEmpty() ? "the end of the line" : '"' + PitchFormat.visible(symbols.group()) + '"';
    return fault("found " + found + ", but expected " + expected);
  }

  private SandhiException fault(String cause) {
    return new SandhiException("column " + (line.codePointCount(0, offset) + 1) + ": " + cause);
  }
}
