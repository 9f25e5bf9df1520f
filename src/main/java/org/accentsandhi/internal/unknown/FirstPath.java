package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import lombok.Getter;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Token;

/** A text as the dictionary alone tokenises it. */
final class FirstPath {
  @Getter private final String text;
  @Getter private final List<Token> tokens;
  private final BitSet cuts;
  private final BitSet fixed = new BitSet();

  FirstPath(String text, List<Token> tokens, List<Token> pins, BitSet cuts) {
    this.text = text;
    this.tokens = tokens;
    this.cuts = cuts;
    pins.forEach(pin -> fixed.set(pin.start(), pin.end()));
    tokens.stream()
        .filter(token -> token.entry().isAdded() && !splitsLatinWord(token))
        .forEach(token -> fixed.set(token.start(), token.end()));
  }

  /** Whether an earlier pass, the lexicon or the user has given the word at this position. */
  boolean isFixed(int position) {
    return fixed.get(position);
  }

  /** Whether the input marks a boundary before this position. */
  boolean isCut(int position) {
    return cuts.get(position);
  }

  /** Whether the token starts or ends among the letters of a Latin word. */
  boolean splitsLatinWord(Token token) {
    return LatinWords.continues(text, token.start()) || LatinWords.continues(text, token.end());
  }

  /** The text with a digit for each character of a numeral, which may have been spelled out. */
  String withDigitsForNumerals() {
    char[] masked = text.toCharArray();
    for (Token token : tokens) {
      if (token.entry().getPartOfSpeech() == PartOfSpeech.NUMERAL) {
        Arrays.fill(masked, token.start(), token.end(), '0');
      }
    }
    return new String(masked);
  }

  /** The longest runs of free tokens that are written wholly in a script and span no cut. */
  List<List<Token>> runs(IntPredicate script) {
    List<List<Token>> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      boolean inside = i < tokens.size() && isFreeIn(script, tokens.get(i));
      if (!inside || isCut(tokens.get(i).start())) {
        if (first < i) {
          runs.add(tokens.subList(first, i));
        }
        first = inside ? i : i + 1;
      }
    }
    return runs;
  }

  private boolean isFreeIn(IntPredicate script, Token token) {
    for (int at = token.start(); at < token.end(); at++) {
      if (!script.test(text.charAt(at))) {
        return false;
      }
    }
    return !isFixed(token.start());
  }
}
