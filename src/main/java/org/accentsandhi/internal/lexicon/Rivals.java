package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.dict.Dictionary;

/** Words that are written alike, with what the search needs of each in one array. */
final class Rivals {
  private static final int FIELDS = 4;

  private final int[] fields;

  Rivals(int id, Entry.Costs costs) {
    fields = new int[] {id, costs.leftId(), costs.rightId(), costs.own()};
  }

  Rivals(Dictionary dictionary, int[] ids) {
    fields = new int[ids.length * FIELDS];
    int at = 0;
    for (int id : ids) {
      fields[at++] = id;
      fields[at++] = dictionary.getLeftId(id);
      fields[at++] = dictionary.getRightId(id);
      fields[at++] = dictionary.getWordCost(id);
    }
  }

  int size() {
    return fields.length / FIELDS;
  }

  int id(int index) {
    return fields[index * FIELDS];
  }

  int leftId(int index) {
    return fields[index * FIELDS + 1];
  }

  int rightId(int index) {
    return fields[index * FIELDS + 2];
  }

  int cost(int index) {
    return fields[index * FIELDS + 3];
  }
}
