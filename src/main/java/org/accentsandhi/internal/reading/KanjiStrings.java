package org.accentsandhi.internal.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.facts.Subclass;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;
import org.jspecify.annotations.Nullable;

/** Joins kanji that the tokeniser left unread or tore into single ones, for the model to read. */
@RequiredArgsConstructor
public final class KanjiStrings {
  /** Longer strings are read in parts, since they are not one word. */
  private static final int LONGEST = 4;

  private static final String COMMON_NOUN = "名詞-普通名詞-一般";

  private final Lexicon lexicon;
  private final BitSet fixed;
  private final BitSet cuts;

  /** The model's reading of an unknown word in kanji, or of a single kanji beside others. */
  public static @Nullable String guess(Entry before, Entry word, Entry after) {
    if (!word.isKnown() || word.getMorae() == 0) {
      return guess(word.getText());
    }
    if (!isSingle(word) || !(isSingle(before) || isSingle(after))) {
      return null;
    }
    String head = isSingle(before) ? before.getText() : "";
    List<String> readings =
        KanjiModel.bundled().read(head + word.getText() + (isSingle(after) ? after.getText() : ""));
    return readings.isEmpty() ? null : readings.get(head.isEmpty() ? 0 : 1);
  }

  private static @Nullable String guess(String word) {
    List<String> readings = Kanji.length(word) == 0 ? List.of() : KanjiModel.bundled().read(word);
    return readings.isEmpty() ? null : String.join("", readings);
  }

  private static boolean isSingle(Entry word) {
    return Kanji.length(word.getText()) == 1 && !word.isOfNumber();
  }

  List<Token> join(List<Token> tokens) {
    List<Token> joined = new ArrayList<>(tokens.size());
    int start = 0;
    while (start < tokens.size()) {
      int end = start;
      while (end < tokens.size()
          && end - start < LONGEST
          && isTorn(tokens, end)
          && (end == start || !cuts.get(tokens.get(end).start()))) {
        end++;
      }
      // A suffix at the end is a word of its own, unless only one kanji stands before it.
      if (end - start > 2 && is(tokens.get(end - 1), PartOfSpeech.SUFFIX)) {
        end--;
      }
      List<Token> run = tokens.subList(start, Math.max(end, start + 1));
      joined.addAll(run.size() > 1 ? asOneWord(run) : run);
      start += run.size();
    }
    return joined;
  }

  private boolean isTorn(List<Token> tokens, int index) {
    Token token = tokens.get(index);
    Entry entry = token.entry();
    int length = Kanji.length(entry.getText());
    if (length == 0 || (length > 1 && entry.getMorae() > 0) || fixed.get(token.start())) {
      return false;
    }
    if (endsPlaceName(tokens, index)) {
      return false;
    }
    return switch (entry.getPartOfSpeech()) {
      case NOUN, SYMBOL, PREFIX, SUFFIX ->
          !entry.isOfNumber()
              && !(is(token, PartOfSpeech.SUFFIX) && entry.getTag().endsWith("副詞可能"))
              && (index == 0 || !is(tokens.get(index - 1), PartOfSpeech.NUMERAL));
      default -> false;
    };
  }

  /** Whether this is the 都 or the 区 of 東京都港区. */
  private static boolean endsPlaceName(List<Token> tokens, int index) {
    return index > 0
        && tokens.get(index).entry().is("after-place-name")
        && (tokens.get(index - 1).entry().getSubclass() == Subclass.PLACE
            || (index > 1 && tokens.get(index - 2).entry().is("after-place-name")));
  }

  /** Until a rule takes the model's reading, the word has that of its pieces. */
  private List<Token> asOneWord(List<Token> run) {
    String text = run.stream().map(t -> t.entry().getText()).collect(Collectors.joining());
    String pieces = run.stream().map(t -> t.entry().getReading()).collect(Collectors.joining());
    boolean unread = run.stream().anyMatch(t -> t.entry().getMorae() == 0);
    boolean affixed =
        is(run.get(0), PartOfSpeech.PREFIX)
            || run.stream().anyMatch(t -> is(t, PartOfSpeech.SUFFIX));
    List<Entry> words = lexicon.homographs(text);
    if (!unread && affixed && words.stream().allMatch(word -> word.getOrigin() == Origin.NAME)) {
      return run;
    }
    String guess = guess(text);
    if (guess == null
        || (!unread && guess.equals(pieces))
        || words.stream().anyMatch(word -> word.getReading().equals(pieces))) {
      return run;
    }
    Entry word =
        lexicon
            .newWord(text, unread ? "" : pieces, COMMON_NOUN)
            .origin(Origin.OTHER)
            .compoundClass(CompoundClass.RAISING)
            .known(false)
            .build();
    return List.of(
        new Token(run.get(0).start(), run.get(run.size() - 1).end(), lexicon.complete(word)));
  }

  private static boolean is(Token token, PartOfSpeech partOfSpeech) {
    return token.entry().getPartOfSpeech() == partOfSpeech;
  }
}
