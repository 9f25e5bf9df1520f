package org.accentsandhi.facts;

/** A mora (拍) in its sentence. Outside the speech stands a mora with no text. */
public interface Mora {
  /** Its katakana. */
  String getText();

  /** Whether it is ー, ン or ッ (特殊拍). */
  boolean isSpecial();

  /** Whether it is an イ after another vowel of the same word: the end of a diphthong. */
  boolean isOffglide();

  /** Whether it is a bare vowel that repeats the vowel before it. */
  boolean isRepeatedVowel();

  /** Whether it begins with a voiceless consonant. ッ counts as one. */
  boolean isVoiceless();

  /** Whether it begins with a voiceless fricative: s, sh, h, hy or f. */
  boolean isFricative();

  /** Whether its vowel is i or u. */
  boolean isHighVowel();

  /** Whether its vowel is i or u between voiceless consonants, where vowels lose their voice. */
  boolean isDevoiceable();

  /** The mora before, in this word or the previous. */
  Mora getPrevious();

  /** The mora after, in this word or the next. */
  Mora getNext();
}
