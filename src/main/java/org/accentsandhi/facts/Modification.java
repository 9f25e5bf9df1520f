package org.accentsandhi.facts;

/** How an inflected form changes the accent of its dictionary form (アクセント修飾型). */
public enum Modification {
  /** It does not. */
  NONE,
  /** UniDic's M1: the nucleus stands at a fixed distance from the end. */
  FIXED,
  /** M2: as M1, but only if the word is flat. */
  FIXED_IF_FLAT,
  /** M4: a nucleus moves left. */
  RETRACTED
}
