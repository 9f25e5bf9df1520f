package org.accentsandhi.internal.conjugation;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Inflected;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.UserWord;
import org.accentsandhi.internal.lexicon.UserWords;

/** Takes a word of a text back to its dictionary form. */
@RequiredArgsConstructor
final class DictionaryForms {
  private final Lexicon lexicon;
  private final UserWords userWords;
  private final Grammar grammar;

  Entry of(Entry found) {
    if (found.getForm() == Form.NONE) {
      return found;
    }
    Entry listed =
        terminals(found.getBaseText(), found)
            .filter(entry -> entry.getConjugationTag().equals(found.getConjugationTag()))
            .min(
                Comparator.comparing(
                        (Entry entry) -> !entry.getReading().equals(found.getBaseReading()))
                    .thenComparing(entry -> !entry.getAccents().equals(found.getAccents()))
                    .thenComparingInt(entry -> entry.getCosts().own()))
            .orElse(null);
    if (listed == null) {
      return Inflected.TERMINAL.of(
          lexicon, found, found.getBaseText(), found.getBaseReading(), found.getBaseReading());
    }
    Entry plain = found.is(UserWord.CLASS) ? listed : plainVerb(listed).orElse(listed);
    return Objects.requireNonNullElse(userWords.inflected(plain), plain);
  }

  /** The likeliest verb or adjective whose dictionary form is written like this. */
  Optional<Entry> written(String text) {
    return terminals(text)
        .filter(
            entry ->
                entry.getPartOfSpeech() == PartOfSpeech.VERB
                    || entry.getPartOfSpeech() == PartOfSpeech.ADJECTIVE)
        .filter(entry -> grammar.inflectionOf(entry).isPresent())
        .min(Comparator.comparingInt(entry -> entry.getCosts().own()))
        .map(this::of);
  }

  /** UniDic lists 読める as a verb of its own under the lemma 読む, whose form it is here. */
  private Optional<Entry> plainVerb(Entry verb) {
    String text = verb.getText();
    return grammar.getInflections().stream()
        .flatMap(
            inflection ->
                Stream.ofNullable(inflection.stems().get(Inflection.POTENTIAL))
                    .map(stem -> stem.kana() + stem.fused())
                    // The lemma 忘れる has a classical 忘る too, of which it is no potential.
                    .filter(ending -> text.endsWith(ending) && !verb.getLemma().endsWith(ending))
                    .map(
                        ending ->
                            text.substring(0, text.length() - ending.length())
                                + inflection.ending()))
        .flatMap(plain -> terminals(plain, verb))
        .filter(plain -> grammar.inflectionOf(plain).isPresent())
        .min(
            Comparator.comparing(
                    (Entry plain) -> plain.getReading().charAt(0) != verb.getReading().charAt(0))
                .thenComparingInt(plain -> plain.getCosts().own()));
  }

  private Stream<Entry> terminals(String text, Entry relative) {
    return terminals(text)
        .filter(entry -> entry.getLemma().equals(relative.getLemma()))
        .filter(entry -> entry.getPartOfSpeech() == relative.getPartOfSpeech());
  }

  private Stream<Entry> terminals(String text) {
    return lexicon.homographs(text).stream()
        .filter(
            entry ->
                entry.getForm() == Form.TERMINAL
                    && entry.getBaseText().equals(text)
                    && entry.getMorae() > 0);
  }
}
