package org.accentsandhi.internal.pipeline;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.text.MappedText;

/**
 * A piece of text on its way to the tokeniser.
 *
 * @param pins stretches whose word is already known, in order and not overlapping
 * @param slashes the offsets in the source at which the input marks a phrase boundary
 */
record Draft(MappedText text, List<Token> pins, Set<Integer> slashes) {
  /** Takes out each {@code /}, and remembers where it stood. */
  static Draft marked(MappedText text) {
    MappedText.Rewriter kept = new MappedText.Rewriter();
    Set<Integer> slashes = new HashSet<>();
    for (int at = 0; at < text.length(); at++) {
      if (text.getText().charAt(at) == '/') {
        slashes.add(text.origin(at + 1));
      } else {
        kept.copy(text, at, at + 1);
      }
    }
    if (kept.length() == 0) {
      kept.append(' ', text.origin(0));
    }
    return new Draft(kept.finish(text.origin(0), text.origin(text.length())), List.of(), slashes);
  }

  /** The positions in the text at which a marked boundary stands. */
  BitSet cuts() {
    BitSet cuts = new BitSet();
    for (int at = 1; at < text.length() && !slashes.isEmpty(); at++) {
      cuts.set(at, text.origin(at) != text.origin(at - 1) && slashes.contains(text.origin(at)));
    }
    return cuts;
  }
}
