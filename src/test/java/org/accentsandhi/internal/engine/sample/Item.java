package org.accentsandhi.internal.engine.sample;

/** A fact for the engine's tests. */
public interface Item extends Choice<Integer> {
  enum Kind {
    NOUN,
    VERB
  }

  String getText();

  Kind getKind();

  int getMorae();

  int getBroken();

  void await();
}
