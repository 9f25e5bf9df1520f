package org.accentsandhi.facts;

/** A way to read a word that the dictionary lacks as it is written. */
public enum Guess {
  /** The word was not guessed. */
  NONE,
  /** A word in capitals that {@code english.tsv} or the dictionary lists as an acronym. */
  ACRONYM,
  /** The loanword that comes from this English word, with any ending. */
  ENGLISH,
  /** The names of the letters, one by one. */
  LETTERS,
  /** Romanised Japanese (ローマ字). */
  ROMAJI,
  /** English spelling, by {@code letter-to-sound.tsv}. */
  LETTER_TO_SOUND,
  /** The name of a sign in a web or e-mail address. */
  SIGN,
  /** The dictionary's word that sounds like this katakana. */
  HOMOPHONE,
  /** A hiragana stem, whose class is inferred from the attached words after it. */
  STEM;

  /** Whether this is a way to read Latin letters. */
  public boolean isLatin() {
    return this != NONE && this != SIGN && this != HOMOPHONE && this != STEM;
  }
}
