package org.accentsandhi.internal.format;

import java.util.Iterator;
import java.util.List;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;

/** Writes VOICEVOX's AquesTalk-style kana: {@code コンニチワ'、コレオ'/_キク'}. */
public final class KanaFormat {
  private KanaFormat() {}

  /** Gives an empty line where nothing is spoken. */
  public static String render(Analysis analysis) {
    StringBuilder line = new StringBuilder();
    Iterator<List<Phonemes>> sounds = Phonemes.of(analysis).iterator();
    String before = "";
    for (Phrase phrase : analysis.getPhrases()) {
      line.append(before);
      int position = 0;
      for (Phonemes mora : sounds.next()) {
        line.append(mora.devoiced() ? "_" : "").append(mora.kana());
        line.append(++position == Phonemes.accent(phrase) ? "'" : "");
      }
      line.append(phrase.isQuestion() ? "？" : "");
      before = phrase.isPause() ? "、" : "/";
    }
    return line.toString();
  }
}
