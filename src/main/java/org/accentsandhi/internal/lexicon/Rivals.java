package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.dict.Dictionary;
import java.util.Arrays;

/** Words that are written alike, with what the search needs of each in one array. */
final class Rivals {
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int COST = 3;
  private static final int FIELDS = 4;

  private final int[] fields;

  Rivals(int id, Entry.Costs costs) {
    fields = new int[] {id, costs.leftId(), costs.rightId(), costs.own()};
  }

  /** Leaves out each word that always loses to one that connects in the same way. */
  Rivals(Dictionary dictionary, int[] ids) {
    int[] all = new int[ids.length * FIELDS];
    int at = 0;
    for (int id : ids) {
      all[at++] = id;
      all[at++] = dictionary.getLeftId(id);
      all[at++] = dictionary.getRightId(id);
      all[at++] = dictionary.getWordCost(id);
    }
    int[] kept = new int[all.length];
    int used = 0;
    for (int word = 0; word < all.length; word += FIELDS) {
      if (!isBeaten(all, word)) {
        System.arraycopy(all, word, kept, used, FIELDS);
        used += FIELDS;
      }
    }
    fields = Arrays.copyOf(kept, used);
  }

  private static boolean isBeaten(int[] all, int word) {
    for (int other = 0; other < all.length; other += FIELDS) {
      if (all[other + LEFT] == all[word + LEFT]
          && all[other + RIGHT] == all[word + RIGHT]
          && (all[other + COST] < all[word + COST]
              || (all[other + COST] == all[word + COST] && other < word))) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return fields.length / FIELDS;
  }

  int id(int index) {
    return fields[index * FIELDS];
  }

  int leftId(int index) {
    return fields[index * FIELDS + LEFT];
  }

  int rightId(int index) {
    return fields[index * FIELDS + RIGHT];
  }

  int cost(int index) {
    return fields[index * FIELDS + COST];
  }
}
