package org.accentsandhi.internal.eval;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** So many out of so many. */
public record Share(long part, long whole) {
  public static final Share NONE = new Share(0, 0);

  /** One case, which counts or does not. */
  static Share of(boolean counts) {
    return new Share(counts ? 1 : 0, 1);
  }

  Share plus(Share other) {
    return new Share(part + other.part, whole + other.whole);
  }

  /** To two decimals; 0 where there are no cases. */
  public BigDecimal percent() {
    return new BigDecimal(100.0 * part / Math.max(whole, 1)).setScale(2, RoundingMode.HALF_EVEN);
  }
}
