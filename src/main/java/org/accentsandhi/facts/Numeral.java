package org.accentsandhi.facts;

/** What a word of a number (数詞) stands for: one of the columns of Miyazaki's table. */
public enum Numeral {
  /** 〇. */
  ZERO(0),
  /** 一. */
  ONE(1),
  /** 二. */
  TWO(2),
  /** 三. */
  THREE(3),
  /** 四. */
  FOUR(4),
  /** 五. */
  FIVE(5),
  /** 六. */
  SIX(6),
  /** 七. */
  SEVEN(7),
  /** 八. */
  EIGHT(8),
  /** 九. */
  NINE(9),
  /** 十. */
  TEN(10),
  /** 百. */
  HUNDRED(100),
  /** 千. */
  THOUSAND(1_000),
  /** 万. */
  TEN_THOUSAND(10_000),
  /** 億. */
  HUNDRED_MILLION(100_000_000),
  /** 兆. */
  TRILLION(1_000_000_000_000L),
  /** 数. */
  SEVERAL(-1),
  /** 何. */
  HOW_MANY(-1),
  /** 幾. */
  SOME(-1),
  /** Any other word. */
  NONE(-1);

  private final long value;

  Numeral(long value) {
    this.value = value;
  }

  /** Its value, or -1 if it has no definite one. */
  public long getValue() {
    return value;
  }

  /** Whether it is one of 〇 to 九. */
  public boolean isDigit() {
    return value >= 0 && value < TEN.value;
  }

  /** Whether it is a power of ten, from 十 up. */
  public boolean isPower() {
    return value >= TEN.value;
  }

  /** Whether it is 数, 何 or 幾. */
  public boolean isIndefinite() {
    return value < 0 && this != NONE;
  }
}
