package org.accentsandhi.internal.ranking;

/** What one set of a model's weights decides. */
public enum Task {
  READING,
  BOUNDARY,
  NUCLEUS,
  CONFIDENCE
}
