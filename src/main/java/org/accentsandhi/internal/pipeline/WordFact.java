package org.accentsandhi.internal.pipeline;

import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.Setter;
import org.accentsandhi.facts.Conjugation;
import org.accentsandhi.facts.CounterAccent;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.facts.Subclass;
import org.accentsandhi.facts.Word;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.LongVowels;
import org.accentsandhi.internal.phonology.Sound;
import org.jspecify.annotations.Nullable;

/** A token of the sentence, which gathers what each pass settles about it. */
@Getter
@Setter(AccessLevel.PACKAGE)
public final class WordFact implements Word {
  /** The neighbour where there is none. */
  public static final WordFact NONE = new WordFact(Lexicon.NO_WORD, 0, 0, Mark.NONE);

  /** Offsets in the original text. */
  private final int start;

  private final int end;

  /** What kind of punctuation this token is, if it is any. */
  private final Mark mark;

  private Entry entry;

  /** The reading as furigana give it, once the reading is settled. */
  @Getter private String spelling = "";

  private WordFact previous = this;
  private WordFact next = this;
  private Mark markBefore = Mark.STOP;
  private Mark markAfter = Mark.STOP;

  /** Whether the input marks a phrase boundary before this token. */
  private boolean afterSlash;

  private Link link = Link.BUNSETSU;
  private @Nullable ReadingChoice readingChoice;
  private @Nullable LinkChoice linkChoice;
  private @Nullable AccentChoice accentChoice;

  /** The choice of what falls before this word. */
  private @Nullable BoundaryChoice boundaryChoice;

  WordFact(Entry entry, int start, int end, Mark mark) {
    this.entry = entry;
    this.start = start;
    this.end = end;
    this.mark = mark;
  }

  /** Whether the token should have been spoken, and no rule could read it. */
  public boolean isUnreadable() {
    return mark == Mark.NONE && getMorae() == 0;
  }

  public boolean isSpoken() {
    return mark == Mark.NONE && getMorae() > 0;
  }

  public List<Sound> getSounds() {
    return entry.getSounds();
  }

  @Override
  public String getText() {
    return entry.getText();
  }

  @Override
  public String getLemma() {
    return entry.getLemma();
  }

  @Override
  public String getReading() {
    return entry.getReading();
  }

  @Override
  public int getMorae() {
    return entry.getMorae();
  }

  @Override
  public int getBaseMorae() {
    return entry.getBaseMorae();
  }

  @Override
  public PartOfSpeech getPartOfSpeech() {
    return entry.getPartOfSpeech();
  }

  @Override
  public Subclass getSubclass() {
    return entry.getSubclass();
  }

  @Override
  public Conjugation getConjugation() {
    return entry.getConjugation();
  }

  @Override
  public Form getForm() {
    return entry.getForm();
  }

  @Override
  public Origin getOrigin() {
    return entry.getOrigin();
  }

  @Override
  public Guess getGuess() {
    return entry.getGuess();
  }

  @Override
  public boolean isKnown() {
    return entry.isKnown();
  }

  @Override
  public boolean is(String wordClass) {
    return entry.getClasses().contains(wordClass);
  }

  @Override
  public int getAccent() {
    if (accentChoice != null) {
      return accentChoice.outcome();
    }
    return entry.getAccents().isEmpty() ? 0 : entry.getAccents().get(0);
  }

  @Override
  public MoraFact moraAt(int position) {
    return position < 1 || position > getMorae() ? MoraFact.NONE : new MoraFact(this, position);
  }

  @Override
  public int syllableStart(int position) {
    int first = position;
    while (first > 1 && moraAt(first).isSpecial()) {
      first--;
    }
    return first == position && moraAt(first).isOffglide() ? first - 1 : first;
  }

  @Override
  public int getLastSyllable() {
    return syllableStart(getMorae());
  }

  @Override
  public Numeral getNumeral() {
    return entry.getNumeral();
  }

  @Override
  public boolean isMultiplied() {
    return getNumeral().isPower()
        && markBefore == Mark.NONE
        && previous.getNumeral() != Numeral.NONE
        && previous.getNumeral().getValue() < getNumeral().getValue();
  }

  @Override
  public CounterAccent getCounterAccent() {
    return getNumeral().isPower() && !isMultiplied()
        ? CounterAccent.ORDINARY
        : entry.getCounter().cells().getOrDefault(previous.getNumeral(), CounterAccent.ORDINARY);
  }

  @Override
  public @Nullable String getCountedReading() {
    return next.entry.getCounter().readings().get(getNumeral());
  }

  @Override
  public String toString() {
    return getText();
  }

  void spell(LongVowels longVowels) {
    spelling = longVowels.spell(getEntry());
  }
}
