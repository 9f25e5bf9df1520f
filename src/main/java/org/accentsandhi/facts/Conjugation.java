package org.accentsandhi.facts;

/** A conjugation class (活用型). Auxiliaries and suffixes have the class that they inflect like. */
public enum Conjugation {
  /** The word does not inflect. */
  NONE,
  /** 五段, and the classical 四段. */
  GODAN,
  /** 上一段 and 下一段, with れる and られる. */
  ICHIDAN,
  /** サ行変格. */
  SURU,
  /** カ行変格. */
  KURU,
  /** 形容詞, with ない, たい and らしい. */
  ADJECTIVE,
  /** Any other: the copula, た, ます, and the classical classes. */
  OTHER
}
