package org.accentsandhi.facts;

import org.jspecify.annotations.Nullable;

/**
 * A decision for which no rule gave more than a variant. The rules of {@code defaults.drl} match
 * this. Exactly one of its properties is not null.
 */
public interface Unsettled {
  /** The decision, if it is a reading. */
  @Nullable Reading getReading();

  /** The decision, if it is a link. */
  @Nullable Pair getPair();

  /** The decision, if it is a word's own accent. */
  @Nullable Accent getAccent();

  /** The decision, if it is a join. */
  @Nullable Join getJoin();

  /** The decision, if it is a boundary. */
  @Nullable Boundary getBoundary();
}
