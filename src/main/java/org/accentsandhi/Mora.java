package org.accentsandhi;

import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** A mora (拍) of a phrase. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Mora {
  /** Its katakana. */
  String text;

  /** Whether its pitch is high. */
  boolean high;

  /** Whether its vowel is voiceless (無声化). */
  boolean devoiced;
}
