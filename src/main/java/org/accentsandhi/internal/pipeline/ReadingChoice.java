package org.accentsandhi.internal.pipeline;

import java.util.List;
import java.util.function.Predicate;
import lombok.Getter;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.Reading;
import org.accentsandhi.facts.Subclass;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Homograph;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.reading.KanjiStrings;
import org.jspecify.annotations.Nullable;

/** The choice of one word's reading. */
@Getter
public final class ReadingChoice extends Choice<String> implements Reading {
  private final WordFact word;

  /** The entry that the tokeniser found, which the word gives up if it is read another way. */
  private final Entry found;

  private final @Nullable String listed;

  private final List<Homograph> homographs;
  private final @Nullable String kanjiGuess;

  ReadingChoice(Run run, Lexicon lexicon, WordFact word) {
    super(run);
    this.word = word;
    this.found = word.getEntry();
    this.listed =
        found.isOfNumber()
            ? null
            : lexicon
                .getReadings()
                .find(word.getPrevious().getEntry(), found, word.getNext().getEntry());
    this.homographs =
        Homograph.of(lexicon, word.getPrevious().getEntry(), found, word.getNext().getEntry());
    this.kanjiGuess =
        KanjiStrings.guess(word.getPrevious().getEntry(), found, word.getNext().getEntry());
  }

  @Override
  public boolean isSpellingVariant() {
    return found.isVariant();
  }

  @Override
  public @Nullable String getPlaceName() {
    return likeliest(other -> other.getSubclass() == Subclass.PLACE);
  }

  @Override
  public @Nullable String getVoiced() {
    return found.isVoiced() ? null : likeliest(other -> other.isVoiced() && isSameWord(other));
  }

  @Override
  public @Nullable String getUnvoiced() {
    return found.isVoiced() ? likeliest(other -> !other.isVoiced() && isSameWord(other)) : null;
  }

  @Override
  public @Nullable String getSinoJapanese() {
    return likeliest(other -> other.getOrigin() == Origin.SINO_JAPANESE && !other.isVoiced());
  }

  @Override
  public @Nullable String getNativeReading() {
    return likeliest(
        other ->
            other.getOrigin() == Origin.NATIVE
                && !other.isVoiced()
                && other.getForm() == found.getForm());
  }

  @Override
  public boolean isGuessable() {
    return !found.getGuesses().isEmpty();
  }

  @Override
  public @Nullable String guess(Guess way) {
    Entry guess = found.getGuesses().get(way);
    return guess == null ? null : guess.getReading();
  }

  @Override
  public boolean isHomograph() {
    return !homographs.isEmpty();
  }

  @Override
  public List<String> rivals(int extraCost) {
    return homographs.stream()
        .filter(other -> other.extraCost() <= extraCost)
        .map(other -> other.entry().getReading())
        .toList();
  }

  private boolean isSameWord(Entry other) {
    return other.getLemma().equals(found.getLemma())
        && other.getReading().substring(1).equals(found.getReading().substring(1));
  }

  private @Nullable String likeliest(Predicate<Entry> wanted) {
    for (Homograph other : homographs) {
      if (wanted.test(other.entry())) {
        return other.entry().getReading();
      }
    }
    return null;
  }

  @Override
  public String getText() {
    return found.getText();
  }

  @Override
  protected String unchanged() {
    return found.getReading();
  }

  @Override
  protected String checked(String reading) {
    if (!reading.isEmpty() && !Kana.isKana(reading)) {
      throw new IllegalArgumentException(
          "read " + getText() + " as \"" + reading + "\", which is not kana");
    }
    return Kana.toKatakana(reading);
  }
}
