package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.viterbi.ViterbiLattice;
import com.atilika.kuromoji.viterbi.ViterbiNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lombok.RequiredArgsConstructor;

/**
 * Splits text into words with Kuromoji. Kuromoji's own user dictionary forces its matches, so added
 * words go into its lattice instead, where they compete by cost.
 */
@RequiredArgsConstructor
public final class Segmenter {
  private final Lexicon lexicon;

  /**
   * Returns the best tokens, which cover the text.
   *
   * @param pins tokens that must be in the result as they are; they may not overlap
   * @param cuts positions that no other token may span
   */
  public List<Token> segment(String text, List<Token> pins, BitSet cuts) {
    return segment(text, pins, cuts, List.of());
  }

  /** As the other {@code segment}, with more words that compete by cost. */
  public List<Token> segment(String text, List<Token> pins, BitSet cuts, List<Token> rivals) {
    List<Token> added = new ArrayList<>(lexicon.getAddedWords().findIn(text));
    added.addAll(rivals);
    ViterbiLattice lattice =
        added.isEmpty() && pins.isEmpty() && cuts.isEmpty()
            ? Unidic.get().lattice(text)
            : constrained(text, added, pins, cuts);
    List<Token> tokens = new ArrayList<>();
    for (ViterbiNode node : Unidic.get().bestPath(lattice)) {
      if (node.getWordId() >= 0) {
        int start = node.getStartIndex();
        int end = start + node.getSurface().length();
        tokens.add(
            new Token(
                start,
                end,
                switch (node.getType()) {
                  case KNOWN -> lexicon.entry(node.getWordId());
                  case USER -> added.get(node.getWordId()).entry().toBuilder().added(true).build();
                  case INSERTED -> pins.get(node.getWordId()).entry();
                  case UNKNOWN ->
                      lexicon.complete(
                          Unidic.get().unknownEntry(node.getWordId(), text.substring(start, end)));
                }));
      }
    }
    return tokens;
  }

  private static ViterbiLattice constrained(
      String text, List<Token> added, List<Token> pins, BitSet cuts) {
    OpenLattice lattice = new OpenLattice(text);
    BitSet edges = (BitSet) cuts.clone();
    BitSet pinned = new BitSet();
    for (int i = 0; i < pins.size(); i++) {
      Token pin = pins.get(i);
      lattice.add(pin, i, ViterbiNode.Type.INSERTED);
      edges.set(pin.start(), pin.end() + 1);
      pinned.set(pin.start(), pin.end());
    }
    edges.set(text.length());
    for (int start = 0; start < text.length(); start = edges.nextSetBit(start + 1)) {
      if (!pinned.get(start)) {
        lattice.addDictionaryWords(start, edges.nextSetBit(start + 1));
      }
    }
    for (int i = 0; i < added.size(); i++) {
      Token word = added.get(i);
      int edge = edges.nextSetBit(word.start() + 1);
      if (word.end() <= edge && !pinned.get(word.start())) {
        lattice.add(word, i, ViterbiNode.Type.USER);
        if (word.end() < edge && !lattice.hasWordAt(word.end())) {
          lattice.addDictionaryWords(word.end(), edge);
        }
      }
    }
    return lattice.close();
  }
}
