package org.accentsandhi.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;

/** Writes Open JTalk's full-context labels, one phoneme a line. */
public final class HtsFormat {
  /** These fields hold the word classes of Open JTalk's own dictionary, so they stay absent. */
  private static final String WORDS = "/B:xx-xx_xx/C:xx_xx+xx/D:xx+xx_xx";

  private static final String NO_MORA = "xx+xx+xx";

  private record Label(String phoneme, String mora, String context) {}

  private HtsFormat() {}

  /** Gives no label where nothing is spoken. */
  public static String render(Analysis analysis) {
    Printable result = out -> write(analysis, out);
    return result.text();
  }

  static void write(Analysis analysis, Writer out) throws IOException {
    List<Label> labels = analysis.getPhrases().isEmpty() ? List.of() : labels(analysis);

    for (int i = 0; i < labels.size(); i++) {
      out.append(i == 0 ? "" : "\n");
      for (int offset = -2; offset <= 2; offset++) {
        int at = i + offset;
        out.append(at < 0 || at >= labels.size() ? "xx" : labels.get(at).phoneme());
        out.append("^-+=/".charAt(offset + 2));
      }
      out.append("A:").append(labels.get(i).mora()).append(WORDS).append(labels.get(i).context());
    }
  }

  private static List<Label> labels(Analysis analysis) {
    List<Phrase> phrases = analysis.getPhrases();
    List<List<Phonemes>> sounds = Phonemes.of(analysis);
    HtsContext contexts = new HtsContext(phrases);
    List<Label> labels = new ArrayList<>();
    labels.add(new Label("sil", NO_MORA, contexts.before(0)));
    for (int i = 0; i < phrases.size(); i++) {
      String context = contexts.within(i);
      int before = 0;
      for (Phonemes mora : sounds.get(i)) {
        String place = place(phrases.get(i), before++);
        if (!mora.consonant().isEmpty()) {
          labels.add(new Label(mora.consonant(), place, context));
        }
        labels.add(new Label(mora.markedVowel(), place, context));
      }
      if (phrases.get(i).isPause()) {
        labels.add(new Label("pau", NO_MORA, contexts.before(i + 1)));
      }
    }
    labels.add(new Label("sil", NO_MORA, contexts.before(phrases.size())));
    return labels;
  }

  private static String place(Phrase phrase, int before) {
    int most = HtsContext.MOST;
    int fromAccent = Math.max(-most, Math.min(before + 1 - Phonemes.accent(phrase), most));
    return fromAccent
        + "+"
        + HtsContext.place(before, phrase.getMorae().size() - before, most, '+');
  }
}
