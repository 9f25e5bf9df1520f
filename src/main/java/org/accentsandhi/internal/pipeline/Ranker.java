package org.accentsandhi.internal.pipeline;

import java.util.List;

/** Chooses among the outcomes that the rules put forward. Unless it does, the strongest stands. */
public interface Ranker {
  /** The {@code rules} engine. */
  Ranker BY_STRENGTH = new Ranker() {};

  default void chooseReadings(List<ReadingChoice> readings) {}

  default void chooseBoundaries(List<BoundaryChoice> gaps) {}

  default void chooseNuclei(List<AccentPhrase> phrases) {
    phrases.forEach(AccentPhrase::settleByStrength);
  }
}
