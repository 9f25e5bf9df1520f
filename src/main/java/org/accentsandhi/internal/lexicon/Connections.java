package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.dict.ConnectionCosts;
import java.io.DataInputStream;
import java.io.IOException;

/** UniDic's square table of what it costs for one word to follow another. */
final class Connections {
  private final int size;
  private final short[] costs;

  Connections() throws IOException {
    try (DataInputStream in = UnidicFiles.open(ConnectionCosts.CONNECTION_COSTS_FILENAME)) {
      size = in.readInt();
      costs = UnidicFiles.shorts(in, in.readInt() / Short.BYTES);
    }
  }

  /** Where the costs after a word with this right id start. */
  int row(int rightId) {
    return rightId * size;
  }

  int cost(int row, int leftId) {
    return costs[row + leftId];
  }
}
