package org.accentsandhi;

import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import org.accentsandhi.facts.PartOfSpeech;

/** A word, or a run of punctuation, as it stands in the text. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Word {
  /** The source text. Empty for a word that is spoken but not written, as the 円 of ¥300. */
  String text;

  /** The offset of the word in the text. */
  int start;

  /** The offset just past the word. */
  int end;

  /** The pronunciation in katakana, with long vowels as ー. Empty if it is not spoken. */
  String reading;

  /** The reading in ordinary kana spelling, as furigana give it: トウキョウ for トーキョー. */
  String spelling;

  /** UniDic's lemma (語彙素). */
  String lemma;

  /** The part of speech. */
  PartOfSpeech partOfSpeech;

  /** Whether this is neither punctuation nor anything that Sandhi can read. */
  boolean unreadable;
}
