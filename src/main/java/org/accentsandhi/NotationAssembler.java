package org.accentsandhi;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.format.NotationReader.Marked;
import org.accentsandhi.internal.phonology.Pitch;

/** Turns the phrases of a notation into a result whose text is their kana. */
final class NotationAssembler {
  private final StringBuilder text = new StringBuilder();
  private final List<Word> words = new ArrayList<>();

  private NotationAssembler() {}

  static Analysis assemble(List<Marked> notation) {
    NotationAssembler assembler = new NotationAssembler();
    List<Phrase> phrases = new ArrayList<>();
    notation.forEach(marked -> phrases.add(assembler.phrase(marked)));
    return new Analysis(
        assembler.text.toString(), List.copyOf(phrases), List.copyOf(assembler.words));
  }

  private Phrase phrase(Marked marked) {
    int start = text.length();
    int firstWord = words.size();
    String kana = String.join("", marked.morae());
    add(kana, kana, PartOfSpeech.NONE);
    if (marked.question() || marked.pause()) {
      add(marked.question() ? "？" : "、", "", PartOfSpeech.PUNCTUATION);
    }
    List<Mora> morae = new ArrayList<>();
    for (String mora : marked.morae()) {
      int position = morae.size() + 1;
      morae.add(
          new Mora(
              mora,
              Pitch.isHigh(position, marked.nucleus()),
              marked.devoiced().contains(position)));
    }
    return new Phrase(
        text.substring(start),
        start,
        text.length(),
        List.copyOf(words.subList(firstWord, words.size())),
        List.copyOf(morae),
        marked.nucleus(),
        marked.pause(),
        marked.question(),
        OptionalDouble.empty(),
        List.of());
  }

  private void add(String written, String reading, PartOfSpeech partOfSpeech) {
    int start = text.length();
    text.append(written);
    words.add(
        new Word(written, start, text.length(), reading, reading, written, partOfSpeech, false));
  }
}
