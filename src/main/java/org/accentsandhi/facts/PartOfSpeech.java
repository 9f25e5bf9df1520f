package org.accentsandhi.facts;

/** A part of speech (品詞), after UniDic's first level. */
public enum PartOfSpeech {
  /** 名詞, numerals aside. */
  NOUN,
  /** 名詞-数詞. */
  NUMERAL,
  /** 代名詞. */
  PRONOUN,
  /** 動詞. */
  VERB,
  /** 形容詞. */
  ADJECTIVE,
  /** 形状詞: the stem of a な-adjective. */
  ADJECTIVAL_NOUN,
  /** 副詞. */
  ADVERB,
  /** 連体詞. */
  ADNOMINAL,
  /** 接続詞. */
  CONJUNCTION,
  /** 感動詞. */
  INTERJECTION,
  /** 助詞. */
  PARTICLE,
  /** 助動詞. */
  AUXILIARY,
  /** 接頭辞. */
  PREFIX,
  /** 接尾辞. */
  SUFFIX,
  /** 記号: a letter or a sign that is spoken. */
  SYMBOL,
  /** 補助記号 and 空白: punctuation, white space and other silent signs. */
  PUNCTUATION,
  /** No word: past a comma or an end of the sentence. */
  NONE
}
