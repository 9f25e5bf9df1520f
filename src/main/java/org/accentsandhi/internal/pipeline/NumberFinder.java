package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;

/** Finds the runs of numerals in a text, and the listed counters after them. */
final class NumberFinder {
  /** A comma and three digits, after at most three. 、 also parts lists, so it needs a zero. */
  private static final Pattern DIGIT_GROUP =
      Pattern.compile("(?<=(?<![0-9])[0-9]{1,3})(,[0-9]|、0)[0-9]{2}(?![0-9])");

  private final Lexicon lexicon;
  private final String text;
  private final BitSet cuts;

  /** The dictionary's word for each position, and the positions at which those words meet. */
  private final WordFact[] words;

  private final BitSet edges = new BitSet();

  /** What an earlier pass has pinned is neither a numeral nor a counter. */
  private final BitSet pinned = new BitSet();

  /** A run from {@code start} up to {@code end}; {@link Lexicon#NO_WORD} stands for no counter. */
  record Found(
      int start, int end, Entry counter, List<Entry> suffixes, WordFact word, WordFact next) {}

  /** The tokens must cover the draft's text. */
  NumberFinder(Lexicon lexicon, Draft draft, List<Token> tokens, List<WordFact> facts) {
    this.lexicon = lexicon;
    this.text = draft.text().getText();
    this.cuts = draft.cuts();
    this.words = new WordFact[text.length() + 1];
    Arrays.fill(words, WordFact.NONE);
    for (int i = 0; i < tokens.size(); i++) {
      Arrays.fill(words, tokens.get(i).start(), tokens.get(i).end(), facts.get(i));
      edges.set(tokens.get(i).start());
    }
    edges.set(text.length());
    draft.pins().forEach(pin -> pinned.set(pin.start(), pin.end()));
  }

  List<Found> find() {
    List<Found> found = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      // A kanji that ends another word, as in 唯一, starts no number.
      if (numeralAt(at) == Numeral.NONE || !(edges.get(at) || isDigit(at))) {
        at++;
        continue;
      }
      int end = endOfRun(at);
      Entry counter = counterAt(end);
      if (counter == Lexicon.NO_WORD && !edges.get(end) && !isDigit(end - 1)) {
        end = Math.max(at, edges.previousSetBit(end));
      }
      if (end == at) {
        at++;
        continue;
      }
      int after = end + counter.getText().length();
      List<Entry> suffixes = after == end ? List.of() : suffixesAt(after);
      found.add(new Found(at, end, counter, suffixes, words[at], words[after]));
      at = after + suffixes.stream().mapToInt(suffix -> suffix.getText().length()).sum();
    }
    return found;
  }

  private int endOfRun(int start) {
    Matcher group = DIGIT_GROUP.matcher(text).useTransparentBounds(true);
    int end = start + 1;
    while (end < text.length() && !cuts.get(end)) {
      Numeral last = numeralAt(end - 1);
      Numeral next = numeralAt(end);
      if (next == Numeral.NONE
          && group.region(end, text.length()).lookingAt()
          && pinned.get(end, group.end()).isEmpty()) {
        end = group.end();
      } else if (continues(last, next) && !(last.isDigit() && next.isDigit() && mixes(end))) {
        end++;
      } else {
        break;
      }
    }
    return end;
  }

  /** 数, 何 and 幾 take the place of a single digit, so only a power can stand beside them. */
  private static boolean continues(Numeral last, Numeral next) {
    return next != Numeral.NONE
        && (last.isPower() || next.isPower() || (last.isDigit() && next.isDigit()));
  }

  private boolean mixes(int at) {
    return isDigit(at - 1) != isDigit(at);
  }

  /** A counter must end where a word does, or else be followed by suffixes that do: 3日間. */
  private Entry counterAt(int at) {
    for (Entry counter : lexicon.getCounters().countersAt(text, at)) {
      int end = at + counter.getText().length();
      if (isUncut(at, end) && (edges.get(end) || !suffixesAt(end).isEmpty())) {
        return counter;
      }
    }
    return Lexicon.NO_WORD;
  }

  private List<Entry> suffixesAt(int at) {
    for (Entry suffix : lexicon.getCounters().suffixesAt(text, at)) {
      int end = at + suffix.getText().length();
      // Two suffixes may share a word with the counter, but 後半 is a word of its own.
      List<Entry> rest = edges.get(at) && !edges.get(end) ? List.of() : suffixesAt(end);
      if (isUncut(at, end) && (edges.get(end) || !rest.isEmpty())) {
        return Stream.concat(Stream.of(suffix), rest.stream()).toList();
      }
    }
    return List.of();
  }

  private boolean isUncut(int start, int end) {
    return cuts.get(start + 1, end).isEmpty() && pinned.get(start, end).isEmpty();
  }

  private Numeral numeralAt(int at) {
    return pinned.get(at)
        ? Numeral.NONE
        : lexicon.getNumerals().written(text.charAt(at)).getNumeral();
  }

  private boolean isDigit(int at) {
    return Character.isDigit(text.charAt(at));
  }
}
