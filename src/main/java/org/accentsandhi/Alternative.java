package org.accentsandhi;

import java.util.OptionalDouble;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** A nucleus that a phrase could also have had. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Alternative {
  /** The nucleus, as {@link Phrase#getNucleus}. */
  int nucleus;

  /** Its probability. Empty unless a model ranked the outcomes. */
  OptionalDouble probability;
}
