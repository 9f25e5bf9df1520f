package org.accentsandhi.facts;

import org.jspecify.annotations.Nullable;

/** How a word is read. An outcome is its pronunciation in kana, with long vowels as ー. */
public interface Reading extends Decision<String> {
  /** The word, as the dictionary's best path gives it. */
  Word getWord();

  /** The word's written form. */
  String getText();

  /** The reading of the first row of {@code readings.tsv} that fits this context, or null. */
  @Nullable String getListed();
}
