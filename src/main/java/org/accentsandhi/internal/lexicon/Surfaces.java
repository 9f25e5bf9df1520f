package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.trie.DoubleArrayTrie;
import java.io.DataInputStream;
import java.io.IOException;

/**
 * Kuromoji's double-array trie of written forms, walked a letter at a time. Kuromoji itself can
 * only look up a whole string from the root.
 */
final class Surfaces {
  /** A base from here up points into the tails: the rests of the forms that branch no more. */
  private static final int TAIL = 100_000_000;

  private static final char END = DoubleArrayTrie.TERMINATING_CHARACTER;
  private static final int FULL_WIDTH_DISTANCE = '！' - '!';

  private final boolean compact;

  /**
   * The base of each node and then its parent, side by side so that a step reads one line of the
   * cache.
   */
  private final int[] nodes;

  private final short[] tails;

  Surfaces() throws IOException {
    try (DataInputStream in = UnidicFiles.open(DoubleArrayTrie.DOUBLE_ARRAY_TRIE_FILENAME)) {
      compact = in.readBoolean();
      int count = in.readInt();
      int letters = in.readInt();
      int[] bases = UnidicFiles.ints(in, count);
      int[] parents = UnidicFiles.ints(in, count);
      nodes = new int[2 * count];
      for (int i = 0; i < count; i++) {
        nodes[2 * i] = bases[i];
        nodes[2 * i + 1] = parents[i];
      }
      tails = UnidicFiles.shorts(in, letters);
    }
  }

  /** UniDic spells Latin letters, digits and signs in full width. */
  static char widen(char letter) {
    return letter >= '!' && letter <= '~' ? (char) (letter + FULL_WIDTH_DISTANCE) : letter;
  }

  /** One more than the highest number of a form. */
  int size() {
    return nodes.length / 2;
  }

  Walk walk() {
    return new Walk(0, 1);
  }

  /** A place in the trie. It is of no more use once a step has failed. */
  final class Walk {
    private int node;
    private int base;

    private Walk(int node, int base) {
      this.node = node;
      this.base = base;
    }

    Walk copy() {
      return new Walk(node, base);
    }

    /** Returns whether any form goes on with this letter. */
    boolean step(char letter) {
      char wide = widen(letter);
      if (base >= TAIL) {
        return wide != END && (char) tails[base++ - TAIL] == wide;
      }
      int child = child(wide);
      if (child < 0 || nodes[2 * child] == 0) {
        return false;
      }
      node = child;
      base = nodes[2 * child];
      return true;
    }

    boolean step(String letters) {
      for (int i = 0; i < letters.length(); i++) {
        if (!step(letters.charAt(i))) {
          return false;
        }
      }
      return true;
    }

    /** The number of the form that the letters so far spell, or 0. */
    int form() {
      return (base >= TAIL ? tails[base - TAIL] == END : child(END) >= 0) ? node : 0;
    }

    private int child(char letter) {
      int child = (compact ? 0 : node) + base + letter;
      return child >= 0 && child < size() && nodes[2 * child + 1] == node ? child : -1;
    }
  }
}
