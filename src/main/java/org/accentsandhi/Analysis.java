package org.accentsandhi;

import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** The accent phrases of a text. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Analysis {
  /** The text as it was given. */
  String text;

  /** The accent phrases, in order. Empty if nothing in the text is spoken. */
  List<Phrase> phrases;

  /** Every word and mark, in order. Their texts add up to the whole text. */
  List<Word> words;
}
