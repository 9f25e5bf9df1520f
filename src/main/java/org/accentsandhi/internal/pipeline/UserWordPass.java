package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Segmenter;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.lexicon.UserWord;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.text.Trie;

/** Pins the user's words, before any other pass can take their digits or letters for its own. */
final class UserWordPass {
  private static final Comparator<Trie.Match<UserWord>> BEST_FIRST =
      Comparator.comparingInt((Trie.Match<UserWord> match) -> match.start() - match.end())
          .thenComparingInt(match -> -match.value().getSource().priority());

  private final Lexicon lexicon;
  private final String text;
  private final BitSet cuts;

  /** The token of the plain best path that holds each character. */
  private final Token[] plain;

  private final List<Token> pins = new ArrayList<>();
  private final BitSet pinned = new BitSet();

  private UserWordPass(Lexicon lexicon, Draft draft) {
    this.lexicon = lexicon;
    this.text = draft.text().getText();
    this.cuts = draft.cuts();
    this.plain = new Token[text.length()];
  }

  static Draft run(Lexicon lexicon, UserWords words, Draft draft) {
    List<Trie.Match<UserWord>> matches = words.fixedIn(draft.text().getText());
    List<Token> forms = words.formsIn(draft.text().getText());
    if (matches.isEmpty() && forms.isEmpty() && !words.changesUnidicForms()) {
      return draft;
    }
    return new Draft(
        draft.text(),
        new UserWordPass(lexicon, draft).choose(words, matches, forms),
        draft.slashes());
  }

  private List<Token> choose(
      UserWords words, List<Trie.Match<UserWord>> matches, List<Token> forms) {
    // Only its neighbours tell which form a verb is in, so forms compete in the lattice.
    List<Token> path = new Segmenter(lexicon).segment(text, List.of(), cuts, forms);
    path.forEach(token -> Arrays.fill(plain, token.start(), token.end(), token));
    for (Trie.Match<UserWord> match : matches.stream().sorted(BEST_FIRST).toList()) {
      if (isFree(match.start(), match.end()) && standsAlone(match.start(), match.end())) {
        pin(match);
      }
    }
    for (Token token : path) {
      Entry form = words.inflected(token.entry());
      if (form != null && isFree(token.start(), token.end())) {
        pins.add(new Token(token.start(), token.end(), form));
      }
    }
    pins.sort(Comparator.comparingInt(Token::start));
    return pins;
  }

  /** A marked boundary may stand between an entry's phrases, but not inside one. */
  private void pin(Trie.Match<UserWord> match) {
    List<Token> phrases = new ArrayList<>();
    int at = match.start();
    for (Entry phrase : match.value().getPhrases()) {
      int end = at + phrase.getText().length();
      if (!cuts.get(at + 1, end).isEmpty()) {
        return;
      }
      phrases.add(new Token(at, end, phrase));
      at = end;
    }
    pins.addAll(phrases);
    pinned.set(match.start(), match.end());
  }

  private boolean isFree(int start, int end) {
    return pinned.get(start, end).isEmpty();
  }

  /** Whether a match leaves the words around it whole. */
  private boolean standsAlone(int start, int end) {
    if (splitsRun(start) || splitsRun(end)) {
      return false;
    }
    int before = lengthOfWordCutAt(start);
    int after = lengthOfWordCutAt(end);
    if (before == 0 && after == 0) {
      return true;
    }
    // The best path has already turned down a word that UniDic has. One that it lacks is likely to
    // have been misparsed, and may cut a shorter word.
    return before < end - start
        && after <= end - start
        && lexicon.homographs(text.substring(start, end)).isEmpty();
  }

  private int lengthOfWordCutAt(int edge) {
    if (edge == text.length() || plain[edge].start() == edge || !plain[edge].entry().isKnown()) {
      return 0;
    }
    return plain[edge].entry().getMorae() == 0 ? 0 : plain[edge].end() - plain[edge].start();
  }

  /** Whether an edge lies inside a Latin word or a number. */
  private boolean splitsRun(int edge) {
    if (edge == 0 || edge == text.length() || cuts.get(edge)) {
      return false;
    }
    return (isLatin(edge - 1) && isLatin(edge))
        || (isNumeric(edge - 1) && (isNumeric(edge) || isNumeralLetter(edge)));
  }

  private boolean isNumeralLetter(int at) {
    return lexicon.getNumerals().written(text.charAt(at)).getNumeral() != Numeral.NONE;
  }

  private boolean isLatin(int at) {
    return Character.UnicodeScript.of(text.charAt(at)) == Character.UnicodeScript.LATIN;
  }

  private boolean isNumeric(int at) {
    if (text.charAt(at) == '.' || text.charAt(at) == ',') {
      return isDigit(at - 1) && isDigit(at + 1);
    }
    boolean alone = plain[at].end() - plain[at].start() == 1;
    return isDigit(at)
        || plain[at].entry().getPartOfSpeech() == PartOfSpeech.NUMERAL
        || (alone && isNumeralLetter(at));
  }

  private boolean isDigit(int at) {
    return at >= 0 && at < text.length() && Character.isDigit(text.charAt(at));
  }
}
