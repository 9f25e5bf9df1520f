package org.accentsandhi.facts;

/** An outcome that has been put forward, which rules may move or give a variant. */
public interface Adjustment {
  /** The word whose accent or join gave the outcome. */
  Word getWord();

  /** How that word was joined; {@link Link#BUNSETSU} also if it stands first. */
  Link getLink();

  /** The morae before that word. */
  int getHostMorae();

  /** The nucleus of those morae before the join. */
  int getHostNucleus();

  /** The morae so far, that word included. */
  int getMorae();

  /** The outcome. */
  int getNucleus();

  /** The verb that put the outcome forward. */
  Verb getStrength();

  /** The mora at a position counted from 1, as a nucleus is. */
  Mora moraAt(int position);

  /** Replaces the outcome, which keeps its strength and its history. */
  void move(int nucleus);

  /** Adds a variant of the outcome, unless a rule decided it. */
  void allow(int nucleus);
}
