package org.accentsandhi.facts;

/**
 * One word, or one bunsetsu, added to one hypothesis of what stands before it, the <em>host</em>.
 * An outcome is the nucleus of the whole, counted from the start of the host.
 */
public interface Join extends Decision<Integer> {
  /** The kind of join. {@link Link#BUNSETSU} joins a whole bunsetsu to the phrase so far. */
  Link getLink();

  /** The last word of the host. */
  Word getHost();

  /** The first word of the host. */
  Word getFirst();

  /** The host's length in morae (N1). */
  int getHostMorae();

  /** The host's nucleus in this hypothesis (M1). */
  int getHostNucleus();

  /** The word being added; between bunsetsu, the first word of the second. */
  Word getWord();

  /** The length in morae of what is being added (N2). */
  int getWordMorae();

  /** The nucleus of what is being added, when said alone (M2). 0 for an attached word. */
  int getWordNucleus();

  /** The length of the whole: N1 + N2. */
  int getMorae();

  /** An attached word's mode after this host; {@link Mode#NONE} for other joins. */
  Mode getMode();

  /** An attached word's combining value (結合アクセント値), limited so that N1 + v is a mora. */
  int getValue();

  /** The value after an accented host: it differs from {@code value} in the mixed mode only. */
  int getAccentedValue();

  /** The class that the dictionary gives the word as a later element of a compound. */
  CompoundClass getCompoundClass();

  /** The class of the prefix that ends the host, if one does. */
  PrefixClass getPrefixClass();
}
