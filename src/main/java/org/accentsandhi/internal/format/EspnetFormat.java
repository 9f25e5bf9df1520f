package org.accentsandhi.internal.format;

import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;

/** Writes the tokens of ESPnet's {@code pyopenjtalk_prosody}: {@code ^ h a ] sh i $}. */
public final class EspnetFormat {
  private EspnetFormat() {}

  /** Gives an empty line where nothing is spoken. */
  public static String render(Analysis analysis) {
    StringJoiner tokens = new StringJoiner(" ");
    Iterator<List<Phonemes>> sounds = Phonemes.of(analysis).iterator();
    String before = "^";
    for (Phrase phrase : analysis.getPhrases()) {
      tokens.add(before);
      add(tokens, sounds.next(), phrase.getNucleus());
      before = phrase.isPause() ? "_" : "#";
      if (!sounds.hasNext()) {
        tokens.add(phrase.isQuestion() ? "?" : "$");
      }
    }
    return tokens.toString();
  }

  private static void add(StringJoiner tokens, List<Phonemes> morae, int nucleus) {
    int position = 0;
    for (Phonemes mora : morae) {
      if (!mora.consonant().isEmpty()) {
        tokens.add(mora.consonant());
      }
      tokens.add(mora.vowel());
      if (++position < morae.size() && (position == nucleus || position == 1)) {
        tokens.add(position == nucleus ? "]" : "[");
      }
    }
  }
}
