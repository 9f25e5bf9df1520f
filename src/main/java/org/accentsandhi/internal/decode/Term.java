package org.accentsandhi.internal.decode;

import org.accentsandhi.facts.Form;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.phonology.Homophones;

/**
 * A word as the statistics know it.
 *
 * @param reading in the form that spellings of one sound share
 * @param kind its part of speech and inflected form
 * @param base its written dictionary form, if that is not its text
 */
record Term(String text, String reading, String kind, String base) {
  /** Stands before and after a phrase or a sentence. */
  static final Term EDGE = new Term("", "", "", "");

  static Term of(Entry word) {
    boolean inflected = word.getForm() != Form.NONE && !word.getBaseText().equals(word.getText());
    return new Term(
        word.getText(),
        Homophones.key(word.getReading()),
        word.getTag() + word.getFormTag(),
        inflected ? word.getBaseText() : "");
  }

  String dictionaryForm() {
    return base.isEmpty() ? text : base;
  }
}
