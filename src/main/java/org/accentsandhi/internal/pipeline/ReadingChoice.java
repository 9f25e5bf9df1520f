package org.accentsandhi.internal.pipeline;

import lombok.Getter;
import org.accentsandhi.facts.Reading;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.phonology.Kana;
import org.jspecify.annotations.Nullable;

/** The choice of one word's reading. */
@Getter
public final class ReadingChoice extends Choice<String> implements Reading {
  private final WordFact word;

  /** The entry that the tokeniser found, which the word gives up if it is read another way. */
  private final Entry found;

  private final @Nullable String listed;

  ReadingChoice(Run run, Lexicon lexicon, WordFact word) {
    super(run);
    this.word = word;
    this.found = word.getEntry();
    this.listed =
        lexicon.getReadings().find(word.getPrevious().getEntry(), found, word.getNext().getEntry());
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
