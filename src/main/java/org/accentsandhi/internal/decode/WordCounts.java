package org.accentsandhi.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accentsandhi.internal.text.Envelope;
import org.accentsandhi.internal.text.ZippedPayload;
import org.jspecify.annotations.Nullable;

/**
 * How often each word follows each other. Their file is a {@link ZippedPayload} with a line for
 * each word: its four fields, then for each follower the step to its line and its count.
 *
 * @param followers for each term, the counts by the follower's index
 */
record WordCounts(List<Term> terms, List<Map<Integer, Integer>> followers) {
  private static final int FIELDS = 4;
  private static final String CREDITS =
      "Counted in the text of JSUT (Wikipedia, CC BY-SA 3.0; the Tanaka corpus, CC BY 2.0; JSUT, CC BY-SA 4.0), the Wikipedia Annotated Corpus (Kyoto University; CC BY-SA 4.0) and ROHAN4600 (Masanori Morise; CC0), with UniDic (the UniDic Consortium; BSD).";

  /** Loads a file, or the bundled counts if there is none. */
  static WordCounts load(@Nullable Path file) {
    return Envelope.WORDS.load(file, in -> parse(new String(ZippedPayload.body(in), UTF_8)));
  }

  byte[] toFile() {
    return Envelope.WORDS.seal(ZippedPayload.of(CREDITS, this::write));
  }

  private void write(DataOutputStream out) throws IOException {
    for (int i = 0; i < terms.size(); i++) {
      out.write(line(terms.get(i), followers.get(i)).getBytes(UTF_8));
    }
  }

  private static String line(Term term, Map<Integer, Integer> counts) {
    StringBuilder line =
        new StringBuilder(String.join("\t", term.text(), term.reading(), term.kind(), term.base()));
    int last = 0;
    for (Map.Entry<Integer, Integer> count : new TreeMap<>(counts).entrySet()) {
      line.append('\t').append(count.getKey() - last).append('\t').append(count.getValue());
      last = count.getKey();
    }
    return line.append('\n').toString();
  }

  private static WordCounts parse(String body) {
    List<Term> terms = new ArrayList<>();
    List<Map<Integer, Integer>> followers = new ArrayList<>();
    for (String line : body.lines().toList()) {
      String[] cells = line.split("\t", -1);
      terms.add(new Term(cells[0], cells[1], cells[2], cells[3]));
      Map<Integer, Integer> counts = new HashMap<>();
      int index = 0;
      for (int i = FIELDS; i < cells.length; i += 2) {
        index += Integer.parseInt(cells[i]);
        counts.put(index, Integer.parseInt(cells[i + 1]));
      }
      followers.add(counts);
    }
    return new WordCounts(terms, followers);
  }
}
