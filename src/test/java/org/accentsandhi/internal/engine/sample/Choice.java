package org.accentsandhi.internal.engine.sample;

/** A generic source of verbs, as the real facts have. */
public interface Choice<T> {
  void propose(T outcome);
}
