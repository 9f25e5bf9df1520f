package org.accentsandhi.internal.conjugation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.UserWord;
import org.accentsandhi.internal.lexicon.WordPattern;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;
import org.jspecify.annotations.Nullable;

/** Finds the verbs and adjectives of an analysed sentence. */
@RequiredArgsConstructor
final class Headwords {
  /** Keeps the longest form well within one accent phrase. */
  private static final int MOST_MORAE = 24;

  private final Grammar grammar;
  private final DictionaryForms dictionaryForms;

  /** A word or compound in its dictionary form, and where it stands with its auxiliaries. */
  record Headword(int start, int end, List<Entry> words, WordClass wordClass) {}

  List<Headword> in(Sentence sentence) {
    List<WordFact> tokens = sentence.tokens();
    List<Headword> found = new ArrayList<>();
    int last = tokens.size() - 1;
    while (last >= 0) {
      Headword headword = endingAt(tokens, last);
      if (headword != null) {
        found.add(headword);
      }
      last -= headword == null ? 1 : headword.words().size();
    }
    Collections.reverse(found);
    return found.isEmpty() || tokens.size() > 1
        ? asOneWord(tokens).map(List::of).orElse(found)
        : found;
  }

  /** A word that is asked for alone has no context to keep it whole: おっしゃる would be おっ and しゃる. */
  private Optional<Headword> asOneWord(List<WordFact> tokens) {
    if (tokens.stream().anyMatch(token -> token.is(UserWord.CLASS))) {
      return Optional.empty();
    }
    return dictionaryForms
        .written(tokens.stream().map(WordFact::getText).collect(Collectors.joining()))
        .flatMap(
            word ->
                grammar
                    .inflectionOf(word)
                    .map(Inflection::wordClass)
                    .map(
                        wordClass ->
                            new Headword(
                                tokens.get(0).getStart(),
                                tokens.get(tokens.size() - 1).getEnd(),
                                List.of(word),
                                wordClass)));
  }

  private @Nullable Headword endingAt(List<WordFact> tokens, int last) {
    WordFact head = tokens.get(last);
    if (!head.isSpoken()
        || head.getLink() == Link.ATTACHED
        || head.getPartOfSpeech() == PartOfSpeech.AUXILIARY) {
      return null;
    }
    Entry base = dictionaryForms.of(head.getEntry());
    Inflection inflection = grammar.inflectionOf(base).orElse(null);
    if (inflection == null
        || inflection.wordClass() == null
        || base.getMorae() > MOST_MORAE
        || !inflection.after().matches(spokenAt(tokens, last + 1))) {
      return null;
    }
    List<Entry> words = new ArrayList<>(List.of(base));
    int first = last;
    int morae = base.getMorae();
    while (first > 0
        && morae + tokens.get(first - 1).getMorae() <= MOST_MORAE
        && joins(tokens.get(first - 1), tokens.get(first), first == last)) {
      words.add(0, tokens.get(--first).getEntry());
      morae += words.get(0).getMorae();
    }
    int end = last;
    while (isEnding(spokenAt(tokens, end + 1))) {
      end++;
    }
    return new Headword(
        tokens.get(first).getStart(), tokens.get(end).getEnd(), words, inflection.wordClass());
  }

  private boolean joins(WordFact left, WordFact right, boolean head) {
    if (!left.isSpoken()) {
      return false;
    }
    WordPattern listed =
        grammar
            .inflectionOf(dictionaryForms.of(right.getEntry()))
            .map(Inflection::joins)
            .orElse(null);
    if (listed != null) {
      return listed.matches(left.getEntry());
    }
    // A prefix belongs to some forms only: お読みになる, but no お読む.
    return right.getLink() == Link.PREFIXED
        ? !head || right.getForm() == Form.NONE
        : right.getLink() != Link.BUNSETSU;
  }

  private static boolean isEnding(Entry word) {
    return word.is("conjugation-ending");
  }

  private static Entry spokenAt(List<WordFact> tokens, int index) {
    return index < tokens.size() && tokens.get(index).isSpoken()
        ? tokens.get(index).getEntry()
        : Lexicon.NO_WORD;
  }
}
