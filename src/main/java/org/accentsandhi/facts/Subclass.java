package org.accentsandhi.facts;

/** The finer part of speech, after UniDic's lower levels. */
public enum Subclass {
  /** 一般, or none. */
  GENERAL,
  /** サ変可能: a noun or suffix that takes する. */
  VERBAL,
  /** 形状詞可能, 形状詞的: a noun or suffix that takes な. */
  ADJECTIVAL,
  /** 副詞可能: a noun or suffix that serves as an adverb too. 副助詞 among particles. */
  ADVERBIAL,
  /** 助数詞, 助数詞可能: a counter. */
  COUNTER,
  /** 人名-姓. */
  SURNAME,
  /** 人名-名. */
  GIVEN_NAME,
  /** 人名-一般: any other personal name. */
  PERSON,
  /** 地名-一般. */
  PLACE,
  /** 地名-国. */
  COUNTRY,
  /** 固有名詞-一般: any other proper noun. */
  NAME,
  /** 非自立可能, 助動詞語幹: a content word that serves as an auxiliary too. */
  DEPENDENT,
  /** 格助詞. */
  CASE,
  /** 係助詞. */
  BINDING,
  /** 接続助詞. */
  CONJUNCTIVE,
  /** 終助詞. */
  FINAL,
  /** 準体助詞. */
  NOMINALISING
}
