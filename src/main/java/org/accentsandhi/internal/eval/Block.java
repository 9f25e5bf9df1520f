package org.accentsandhi.internal.eval;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of morae that a label and a prediction share.
 *
 * @param gold where it starts in the label
 * @param predicted where it starts in the prediction
 */
record Block(int gold, int predicted, int length) {
  /**
   * The longest shared run, then the same on each side of it, in order. Of runs as long, the
   * earliest in the label wins, as in Python's difflib, so that figures agree with scorers built on
   * it.
   */
  static List<Block> shared(List<String> gold, List<String> predicted) {
    List<Block> blocks = new ArrayList<>();
    collect(gold, 0, predicted, 0, blocks);
    return blocks;
  }

  private static void collect(
      List<String> gold,
      int goldOffset,
      List<String> predicted,
      int predictedOffset,
      List<Block> blocks) {
    Block best = longest(gold, predicted);
    if (best.length == 0) {
      return;
    }
    int goldEnd = best.gold + best.length;
    int predictedEnd = best.predicted + best.length;
    collect(
        gold.subList(0, best.gold),
        goldOffset,
        predicted.subList(0, best.predicted),
        predictedOffset,
        blocks);
    blocks.add(new Block(goldOffset + best.gold, predictedOffset + best.predicted, best.length));
    collect(
        gold.subList(goldEnd, gold.size()),
        goldOffset + goldEnd,
        predicted.subList(predictedEnd, predicted.size()),
        predictedOffset + predictedEnd,
        blocks);
  }

  private static Block longest(List<String> gold, List<String> predicted) {
    Block best = new Block(0, 0, 0);
    int[] runs = new int[predicted.size()];
    for (int g = 0; g < gold.size(); g++) {
      int diagonal = 0;
      for (int p = 0; p < runs.length; p++) {
        int run = gold.get(g).equals(predicted.get(p)) ? diagonal + 1 : 0;
        diagonal = runs[p];
        runs[p] = run;
        if (run > best.length) {
          best = new Block(g - run + 1, p - run + 1, run);
        }
      }
    }
    return best;
  }
}
