package org.accentsandhi.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a word is read. An outcome is its pronunciation in kana, with long vowels as ー. */
public interface Reading extends Decision<String> {
  /** The word, as the dictionary's best path gives it. */
  Word getWord();

  /** The word's written form. */
  String getText();

  /** The reading of the first row of {@code readings.tsv} that fits this context, or null. */
  @Nullable String getListed();

  /**
   * The word's reading with its first consonant voiced (連濁), if the dictionary has one; or null.
   */
  @Nullable String getVoiced();

  /** If the word was found voiced, its reading without the voicing; else null. */
  @Nullable String getUnvoiced();

  /** The likeliest other reading that is Sino-Japanese (音読み), or null. */
  @Nullable String getSinoJapanese();

  /** The likeliest other reading that is native (訓読み), or null. */
  @Nullable String getNativeReading();

  /** Whether the dictionary lacks the word as written, and {@link #guess} has ways to read it. */
  boolean isGuessable();

  /** The word's reading if it is taken this way, or null if it cannot be. */
  @Nullable String guess(Guess way);

  /** Whether the dictionary has other readings of this word in kanji. */
  boolean isHomograph();

  /** Whether the text spells the word in a way that the dictionary lacks (表記揺れ). */
  boolean isSpellingVariant();

  /**
   * The kanji model's reading of a word in kanji that is unknown, or is one of several single kanji
   * in a row; else null.
   */
  @Nullable String getKanjiGuess();

  /** The likeliest other reading that is the name of a place, or null. */
  @Nullable String getPlaceName();

  /**
   * The other readings, likeliest first, that cost the sentence at most this much more. A cost is
   * Kuromoji's: about 700 for each factor of e in likelihood.
   */
  List<String> rivals(int extraCost);
}
