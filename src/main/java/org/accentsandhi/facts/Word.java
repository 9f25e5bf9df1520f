package org.accentsandhi.facts;

import org.jspecify.annotations.Nullable;

/**
 * A spoken word in its sentence. Neighbours are never null: past a comma or an end of the sentence
 * stands a word with no text, whose part of speech is {@link PartOfSpeech#NONE}.
 */
public interface Word {
  /** The written form, normalised to NFKC. */
  String getText();

  /** UniDic's lemma (語彙素), which unites spellings: 為る for する, 居る for いる. */
  String getLemma();

  /** The pronunciation in katakana, with long vowels as ー. Empty if it is not known. */
  String getReading();

  /** The length in morae. */
  int getMorae();

  /** The length in morae of the dictionary form. */
  int getBaseMorae();

  /** The part of speech (品詞). */
  PartOfSpeech getPartOfSpeech();

  /** The finer part of speech. */
  Subclass getSubclass();

  /** The conjugation class (活用型). */
  Conjugation getConjugation();

  /** The inflected form (活用形). */
  Form getForm();

  /** The stratum of the vocabulary (語種). */
  Origin getOrigin();

  /** Whether the dictionary or the lexicon has the word. */
  boolean isKnown();

  /** How the word's reading was guessed, once the {@link Reading} rules have settled it. */
  Guess getGuess();

  /** Whether {@code word-classes.tsv} puts the word in this class. */
  boolean is(String wordClass);

  /** The word's own nucleus: the dictionary's, until the {@link Accent} rules have settled it. */
  int getAccent();

  /** How it is linked to the previous word; {@link Link#BUNSETSU} until the links are settled. */
  Link getLink();

  /** The mora at a position counted from 1. */
  Mora moraAt(int position);

  /** The position of the first mora of the syllable that holds the given mora. */
  int syllableStart(int position);

  /** The position of the first mora of the last syllable. */
  int getLastSyllable();

  /** The word before. */
  Word getPrevious();

  /** The word after. */
  Word getNext();

  /** The punctuation before the word. */
  Mark getMarkBefore();

  /** The punctuation after the word. */
  Mark getMarkAfter();

  /** What the word stands for in a number, or {@link Numeral#NONE}. */
  Numeral getNumeral();

  /** Whether it is a power of ten that the numeral before it multiplies: the 十 of 二十, not of 百十. */
  boolean isMultiplied();

  /** The cell of Miyazaki's table for this counter or power after the numeral before it. */
  CounterAccent getCounterAccent();

  /** The reading that the counter after this numeral lists for it, or null. */
  @Nullable String getCountedReading();
}
