package org.accentsandhi.internal.pipeline;

import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import org.accentsandhi.facts.Figures;
import org.accentsandhi.facts.NumberStyle;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Counters;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.reading.WrittenNumber;
import org.accentsandhi.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/** The choice of how a run of digits or kanji numerals is read. */
@Getter
public final class NumberChoice extends Choice<NumberStyle> implements Figures {
  @Getter(AccessLevel.PACKAGE)
  private final NumberFinder.Found found;

  private final String text;

  /** Offsets in the original text. */
  private final int start;

  private final int end;

  @Getter(AccessLevel.PACKAGE)
  private final WrittenNumber number;

  @Getter(AccessLevel.PACKAGE)
  private final Counters.@Nullable Irregular form;

  NumberChoice(Run run, Lexicon lexicon, MappedText source, NumberFinder.Found found) {
    super(run);
    this.found = found;
    this.text = source.getText().substring(found.start(), found.end()).replaceAll("[,、]", "");
    this.start = source.origin(found.start());
    this.end = source.origin(found.end());
    this.number =
        new WrittenNumber(lexicon.getNumerals(), source.getText(), found.start(), found.end());
    List<Entry> words = number.placeValue().stream().map(WrittenNumber.Part::entry).toList();
    this.form =
        getCounter().isEmpty() ? null : lexicon.getCounters().irregular(words, found.counter());
  }

  @Override
  public String getCounter() {
    return found.counter().getText();
  }

  @Override
  public String getSuffix() {
    return found.suffixes().isEmpty() ? "" : found.suffixes().get(0).getText();
  }

  @Override
  public int getDigits() {
    return number.digits();
  }

  @Override
  public boolean isIrregular() {
    return form != null;
  }

  @Override
  public WordFact getWord() {
    return found.word();
  }

  @Override
  public boolean isInsideWord() {
    return getWord().getEnd() >= end
        && getWord().getPartOfSpeech() != PartOfSpeech.NUMERAL
        && text.chars().noneMatch(Character::isDigit);
  }

  @Override
  public WordFact getNext() {
    return found.next();
  }

  @Override
  protected NumberStyle unchanged() {
    return NumberStyle.WORD;
  }

  @Override
  protected NumberStyle checked(NumberStyle style) {
    if (style == NumberStyle.IRREGULAR && form == null) {
      throw new IllegalArgumentException(
          "read " + text + getCounter() + " as irregular, but counter-forms.tsv does not list it");
    }
    return style;
  }
}
