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

  /** Whether the dictionary has other readings of this word in kanji. */
  boolean isHomograph();

  /**
   * The other readings, likeliest first, that cost the sentence at most this much more. A cost is
   * Kuromoji's: about 700 for each factor of e in likelihood.
   */
  List<String> rivals(int extraCost);
}
