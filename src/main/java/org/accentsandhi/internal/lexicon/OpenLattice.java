package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.viterbi.ViterbiLattice;
import com.atilika.kuromoji.viterbi.ViterbiNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A Kuromoji lattice that takes more nodes. Its arrays hold position {@code p} at {@code p + 1}.
 */
final class OpenLattice {
  private final String text;
  private final ViterbiLattice lattice;
  private final List<ViterbiNode> nodes = new ArrayList<>();
  private final BitSet starts = new BitSet();

  OpenLattice(String text) {
    this.text = text;
    this.lattice = new ViterbiLattice(text.length() + 2);
  }

  void add(Token token, int id, ViterbiNode.Type type) {
    Entry.Costs costs = token.entry().getCosts();
    add(
        new ViterbiNode(
            id,
            text.substring(token.start(), token.end()),
            costs.leftId(),
            costs.rightId(),
            costs.own(),
            token.start(),
            type));
  }

  /** Adds every word that Kuromoji finds in a stretch of the text. */
  void addDictionaryWords(int start, int end) {
    for (ViterbiNode[] column :
        Unidic.get().lattice(text.substring(start, end)).getStartIndexArr()) {
      for (int i = 0; column != null && i < column.length && column[i] != null; i++) {
        ViterbiNode node = column[i];
        if (node.getWordId() >= 0) {
          add(
              new ViterbiNode(
                  node.getWordId(),
                  node.getSurface(),
                  node.getLeftId(),
                  node.getRightId(),
                  node.getWordCost(),
                  start + node.getStartIndex(),
                  node.getType()));
        }
      }
    }
  }

  boolean hasWordAt(int position) {
    return starts.get(position);
  }

  /** Leaves out nodes that no path reaches, which Kuromoji's search would take for free starts. */
  ViterbiLattice close() {
    nodes.sort(Comparator.comparingInt(ViterbiNode::getStartIndex));
    lattice.addBos();
    for (ViterbiNode node : nodes) {
      int start = node.getStartIndex() + 1;
      if (lattice.getEndSizeArr()[start] > 0) {
        append(lattice.getStartIndexArr(), lattice.getStartSizeArr(), start, node);
        append(
            lattice.getEndIndexArr(),
            lattice.getEndSizeArr(),
            start + node.getSurface().length(),
            node);
      }
    }
    lattice.addEos();
    return lattice;
  }

  private void add(ViterbiNode node) {
    nodes.add(node);
    starts.set(node.getStartIndex());
  }

  private static void append(ViterbiNode[][] columns, int[] sizes, int index, ViterbiNode node) {
    if (columns[index] == null) {
      columns[index] = new ViterbiNode[8];
    } else if (sizes[index] == columns[index].length) {
      columns[index] = Arrays.copyOf(columns[index], sizes[index] * 2);
    }
    columns[index][sizes[index]++] = node;
  }
}
