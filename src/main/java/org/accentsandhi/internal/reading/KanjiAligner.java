package org.accentsandhi.internal.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accentsandhi.internal.phonology.Kana;

/**
 * Shares a word's reading out among its kanji. It starts from the words of one kanji, and in each
 * round learns the readings that are left over when a word's other kanji take known ones.
 */
final class KanjiAligner {
  private static final int ROUNDS = 3;
  private static final int LONGEST_READING = 6;

  /** The score of a reading not seen before: so low that a word takes as few as it can. */
  private static final double UNSEEN = -100;

  private final Map<Pair, Integer> counts = new HashMap<>();

  /** A character with its share of a reading. */
  record Pair(int letter, String spelling) {}

  KanjiAligner(List<KanjiWord> words) {
    for (int round = 0; round <= ROUNDS; round++) {
      Map<Pair, Integer> seen = new HashMap<>();
      for (KanjiWord word : words) {
        boolean lone = word.text().codePoints().filter(Kanji::is).count() == 1;
        if (lone || round > 0) {
          align(word, 1).forEach(pair -> seen.merge(pair, lone ? 2 : 1, Integer::sum));
        }
      }
      Set<Integer> read = new HashSet<>();
      seen.forEach(
          (pair, count) -> {
            if (count > 1) {
              read.add(pair.letter);
            }
          });
      // What is left over in one word only is mostly a piece of a whole-word reading (熟字訓).
      seen.entrySet().removeIf(e -> e.getValue() == 1 && read.contains(e.getKey().letter));
      counts.clear();
      counts.putAll(seen);
    }
  }

  /** One pair for each character, or none if the word needs more unseen readings than allowed. */
  List<Pair> align(KanjiWord word, int unseenAllowed) {
    int[] letters = word.text().codePoints().toArray();
    String kana = word.spelling();
    double[][] best = new double[letters.length + 1][kana.length() + 1];
    int[][] from = new int[letters.length + 1][kana.length() + 1];
    for (double[] row : best) {
      Arrays.fill(row, Double.NEGATIVE_INFINITY);
    }
    best[0][0] = 0;
    for (int i = 0; i < letters.length; i++) {
      for (int start = 0; start < kana.length(); start++) {
        int last = Math.min(kana.length(), start + LONGEST_READING);
        int first = i == letters.length - 1 ? kana.length() : start + 1;
        for (int end = first; end <= last && Double.isFinite(best[i][start]); end++) {
          double score = best[i][start] + score(letters[i], kana.substring(start, end));
          if (score > best[i + 1][end]) {
            best[i + 1][end] = score;
            from[i + 1][end] = start;
          }
        }
      }
    }
    if (best[letters.length][kana.length()] < UNSEEN * (unseenAllowed + 0.5)) {
      return List.of();
    }
    Pair[] pairs = new Pair[letters.length];
    int end = kana.length();
    for (int i = letters.length; i > 0; i--) {
      pairs[i - 1] = new Pair(letters[i - 1], kana.substring(from[i][end], end));
      end = from[i][end];
    }
    return List.of(pairs);
  }

  private double score(int letter, String kana) {
    if (!Kanji.is(letter)) {
      return kana.equals(Kana.toKatakana(Character.toString(letter)))
          ? 0
          : Double.NEGATIVE_INFINITY;
    }
    Integer count = counts.get(new Pair(letter, kana));
    if (count != null) {
      return -1 / Math.sqrt(count);
    }
    return "ーンッャュョァィゥェォ".indexOf(kana.charAt(0)) < 0 ? UNSEEN : Double.NEGATIVE_INFINITY;
  }
}
