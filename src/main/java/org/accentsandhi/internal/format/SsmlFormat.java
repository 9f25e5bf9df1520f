package org.accentsandhi.internal.format;

import java.util.Iterator;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;
import org.accentsandhi.internal.phonology.Kana;

/** Writes one SSML document, with a {@code phoneme} element for each accent phrase. */
@RequiredArgsConstructor
public enum SsmlFormat {
  AMAZON("x-amazon-pron-kana", "", "'"),
  GOOGLE("yomigana", "^", "!");

  private final String alphabet;
  private final String opening;
  private final String fall;

  public String render(Analysis analysis) {
    StringBuilder ssml = new StringBuilder("<speak>");
    ssml.append(Markup.escape(SpokenSpan.lead(analysis)));
    Iterator<List<Phonemes>> sounds = Phonemes.of(analysis).iterator();
    for (List<SpokenSpan> group : elements(analysis)) {
      ssml.append("<phoneme alphabet=\"").append(alphabet).append("\" ph=\"");
      group.forEach(each -> ssml.append(pronunciation(each.phrase(), sounds.next())));
      SpokenSpan span = group.get(group.size() - 1);
      String text = SpokenSpan.text(group);
      // The services refuse an element with no text.
      ssml.append("\">").append(Markup.escape(text.isEmpty() ? span.phrase().getReading() : text));
      ssml.append("</phoneme>").append(Markup.escape(span.after()));
      if (span.phrase().isPause() && span.after().isBlank()) {
        ssml.append("<break strength=\"medium\"/>");
      }
    }
    return ssml.append("</speak>").toString();
  }

  /** A number stays in one element only where the alphabet can mark the start of each phrase. */
  private List<List<SpokenSpan>> elements(Analysis analysis) {
    return opening.isEmpty()
        ? SpokenSpan.singly(SpokenSpan.of(analysis))
        : SpokenSpan.grouped(analysis, span -> !span.phrase().isPause());
  }

  private String pronunciation(Phrase phrase, List<Phonemes> morae) {
    StringBuilder kana = new StringBuilder(opening);
    for (int i = 0; i < morae.size(); i++) {
      boolean lengthens = i > 0 && phrase.getMorae().get(i).getText().equals("ー");
      kana.append(lengthens ? "ー" : morae.get(i).kana());
      kana.append(i + 1 == phrase.getNucleus() ? fall : "");
    }
    return this == GOOGLE ? Kana.toHiragana(kana.toString()) : kana.toString();
  }
}
