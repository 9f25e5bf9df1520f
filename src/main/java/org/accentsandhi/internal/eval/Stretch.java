package org.accentsandhi.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.phonology.Sound;

/**
 * A stretch of text at whose ends several analyses all have a phrase boundary.
 *
 * @param versions the phrases that each analysis gives it
 */
public record Stretch(String text, int start, int end, List<List<Phrase>> versions) {
  /** Cuts analyses of one text into the shortest such stretches. */
  public static List<Stretch> of(List<Analysis> analyses) {
    String text = analyses.get(0).getText();
    TreeSet<Integer> cuts = new TreeSet<>(starts(analyses.get(0)));
    analyses.forEach(analysis -> cuts.retainAll(starts(analysis)));
    cuts.add(0);
    Map<Integer, Stretch> stretches = new TreeMap<>();
    for (int version = 0; version < analyses.size(); version++) {
      for (Phrase phrase : analyses.get(version).getPhrases()) {
        int start = Objects.requireNonNull(cuts.floor(phrase.getStart()));
        int end = Objects.requireNonNullElse(cuts.higher(start), text.length());
        stretches
            .computeIfAbsent(
                start,
                unseen ->
                    new Stretch(
                        text.substring(start, end),
                        start,
                        end,
                        Stream.<List<Phrase>>generate(ArrayList::new)
                            .limit(analyses.size())
                            .toList()))
            .versions
            .get(version)
            .add(phrase);
      }
    }
    return List.copyOf(stretches.values());
  }

  /**
   * Kana with {@code ]} after each nucleus, a final one too, and {@code #} or {@code _} between
   * phrases.
   */
  public static String notation(List<Phrase> phrases) {
    StringBuilder line = new StringBuilder();
    String before = "";
    for (Phrase phrase : phrases) {
      line.append(before).append(Pitch.mark(Sound.split(phrase.getReading()), phrase.getNucleus()));
      before = phrase.isPause() ? "_" : "#";
    }
    return line.toString();
  }

  public String notation(int version) {
    return notation(versions.get(version));
  }

  /** Whether no other version sounds like this one, by what scoring hears. */
  public boolean standsAlone(int version) {
    List<Prosody> heard =
        versions.stream().map(phrases -> Prosody.parse(notation(phrases))).toList();
    return Collections.frequency(heard, heard.get(version)) == 1;
  }

  /** Whether the versions do not all sound alike. */
  public boolean differs() {
    return versions.stream().map(phrases -> Prosody.parse(notation(phrases))).distinct().count()
        > 1;
  }

  private static Set<Integer> starts(Analysis analysis) {
    return analysis.getPhrases().stream().map(Phrase::getStart).collect(Collectors.toSet());
  }
}
