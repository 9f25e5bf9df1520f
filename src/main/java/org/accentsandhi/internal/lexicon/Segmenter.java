package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lombok.RequiredArgsConstructor;

/**
 * Splits text into words as Kuromoji does. Its own user dictionary forces its matches, so added
 * words go into the lattice instead, where they compete by cost.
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
    List<Token> listed = lexicon.getAddedWords().findIn(text);
    if (listed.isEmpty()) {
      return bestPath(text, pins, cuts, rivals);
    }
    BitSet inside = insideWords(bestPath(text, pins, cuts, rivals));
    List<Token> added = new ArrayList<>(listed);
    added.removeIf(word -> inside.get(word.start()) || inside.get(word.end()));
    added.addAll(rivals);
    return bestPath(text, pins, cuts, added);
  }

  /** The places where a listed word would cut one of the dictionary's: 体中 does not stand in 液体中. */
  private static BitSet insideWords(List<Token> tokens) {
    BitSet inside = new BitSet();
    for (Token token : tokens) {
      if (token.entry().isKnown()) {
        inside.set(token.start() + 1, token.end());
      }
    }
    return inside;
  }

  private List<Token> bestPath(String text, List<Token> pins, BitSet cuts, List<Token> added) {
    List<WordLattice.Step> path = lattice(text, added, pins, cuts).bestPath();
    List<Token> tokens = new ArrayList<>(path.size());
    for (WordLattice.Step step : path) {
      Entry entry =
          switch (step.source()) {
            case KNOWN -> lexicon.entry(step.id());
            case ADDED -> added.get(step.id()).entry().toBuilder().added(true).build();
            case PINNED -> pins.get(step.id()).entry();
            case UNKNOWN ->
                lexicon.complete(
                    Unidic.get().unknownEntry(step.id(), text.substring(step.start(), step.end())));
          };
      tokens.add(new Token(step.start(), step.end(), entry));
    }
    return tokens;
  }

  private static WordLattice lattice(
      String text, List<Token> added, List<Token> pins, BitSet cuts) {
    Unidic unidic = Unidic.get();
    WordLattice lattice = unidic.emptyLattice(text);
    BitSet edges = (BitSet) cuts.clone();
    BitSet pinned = new BitSet();
    for (int i = 0; i < pins.size(); i++) {
      Token pin = pins.get(i);
      lattice.add(
          pin.start(), pin.end(), WordLattice.Source.PINNED, new Rivals(i, pin.entry().getCosts()));
      edges.set(pin.start(), pin.end() + 1);
      pinned.set(pin.start(), pin.end());
    }
    edges.set(text.length());
    for (int start = 0; start < text.length(); start = edges.nextSetBit(start + 1)) {
      if (!pinned.get(start)) {
        unidic.addWords(lattice, text, start, edges.nextSetBit(start + 1));
      }
    }
    for (int i = 0; i < added.size(); i++) {
      Token word = added.get(i);
      int edge = edges.nextSetBit(word.start() + 1);
      if (word.end() <= edge && !pinned.get(word.start())) {
        lattice.add(
            word.start(),
            word.end(),
            WordLattice.Source.ADDED,
            new Rivals(i, word.entry().getCosts()));
        if (word.end() < edge && !lattice.hasWordAt(word.end())) {
          unidic.addWords(lattice, text, word.end(), edge);
        }
      }
    }
    return lattice;
  }
}
