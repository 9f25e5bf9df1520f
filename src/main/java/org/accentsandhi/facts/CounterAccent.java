package org.accentsandhi.facts;

/** A cell of Miyazaki's table: where a numeral and its counter have their nucleus. */
public enum CounterAccent {
  /** 0: the ordinary rule for this counter. */
  ORDINARY,
  /** 1: the two are flat. */
  FLAT,
  /** 2: on the counter's first syllable. */
  FIRST_SYLLABLE,
  /** 3: on the counter's last syllable. */
  LAST_SYLLABLE
}
