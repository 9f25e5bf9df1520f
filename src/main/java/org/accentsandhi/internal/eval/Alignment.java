package org.accentsandhi.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.phonology.Sound;

/**
 * Words laid along a labelled line of kana.
 *
 * @param edges the labelled mora at which each word starts, and last the end of the line
 * @param matches for each word, which of its candidate readings is the labelled one, or -1
 */
public record Alignment(List<Integer> edges, List<Integer> matches) {
  /** How many morae a misread word may be longer or shorter than its label. */
  private static final int SLACK = 4;

  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  /** Finds the readings and edges that need the fewest edits to give the labelled morae. */
  public static Alignment of(List<List<String>> candidates, List<String> gold) {
    int words = candidates.size();
    int[][] cost = new int[words + 1][gold.size() + 1];
    int[][] from = new int[words + 1][gold.size() + 1];
    int[][] match = new int[words + 1][gold.size() + 1];
    Arrays.stream(cost).forEach(row -> Arrays.fill(row, UNREACHED));
    cost[0][0] = 0;
    for (int word = 0; word < words; word++) {
      for (int candidate = 0; candidate < candidates.get(word).size(); candidate++) {
        List<Sound> sounds = Sound.split(candidates.get(word).get(candidate));
        for (int start = 0; start <= gold.size(); start++) {
          if (cost[word][start] == UNREACHED) {
            continue;
          }
          int last =
              word == words - 1
                  ? gold.size()
                  : Math.min(gold.size(), start + sounds.size() + SLACK);
          int[] edits =
              edits(
                  heard(sounds, start == 0 ? "" : gold.get(start - 1)), gold.subList(start, last));
          for (int end = start; end <= last; end++) {
            int edit = edits[end - start];
            int total = cost[word][start] + (edit == 0 ? 0 : 2 * edit + 1);
            if (total < cost[word + 1][end]) {
              cost[word + 1][end] = total;
              from[word + 1][end] = start;
              match[word + 1][end] = edit == 0 ? candidate : -1;
            }
          }
        }
      }
    }
    Integer[] edges = new Integer[words + 1];
    Integer[] matches = new Integer[words];
    edges[words] = gold.size();
    for (int word = words; word > 0; word--) {
      edges[word - 1] = from[word][edges[word]];
      matches[word - 1] = match[word][edges[word]];
    }
    return new Alignment(List.of(edges), List.of(matches));
  }

  public boolean isMatched(int word) {
    return matches.get(word) >= 0;
  }

  private static List<String> heard(List<Sound> sounds, String before) {
    List<String> morae = new ArrayList<>(sounds.size());
    String previous = before;
    for (Sound sound : sounds) {
      previous = Prosody.heard(previous, sound.text());
      morae.add(previous);
    }
    return morae;
  }

  /** The edit distance from the word to each prefix of the label. */
  private static int[] edits(List<String> word, List<String> label) {
    int[] row = new int[label.size() + 1];
    Arrays.setAll(row, i -> i);
    for (String mora : word) {
      int diagonal = row[0]++;
      for (int i = 1; i < row.length; i++) {
        int replaced = diagonal + (mora.equals(label.get(i - 1)) ? 0 : 1);
        diagonal = row[i];
        row[i] = Math.min(replaced, Math.min(row[i], row[i - 1]) + 1);
      }
    }
    return row;
  }
}
