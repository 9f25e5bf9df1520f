package org.accentsandhi.internal.conjugation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.pipeline.AccentPhrase;

/**
 * Gives every form of a text's verbs and adjectives. The forms are built as words and never as
 * text, which the tokeniser could misread (行った), and the rules then accent them. Thread-safe.
 */
public final class Conjugator {
  /** The paradigms that are remembered, so that memory does not grow with a corpus. */
  private static final int REMEMBERED = 5_000;

  private final Backstage backstage;
  private final Grammar grammar;
  private final Headwords headwords;
  private final Map<List<String>, Paradigm> paradigms = new ConcurrentHashMap<>();

  /** Reads the conjugation tables of this instance's lexicon, and accents with its engine. */
  public Conjugator(Sandhi sandhi) {
    backstage = Backstage.of(sandhi);
    Lexicon lexicon = backstage.pipeline().getLexicon();
    grammar = new Grammar(lexicon);
    headwords =
        new Headwords(
            grammar, new DictionaryForms(lexicon, backstage.settings().userWords(), grammar));
  }

  public Conjugated conjugate(String text) {
    List<Conjugated.Occurrence> words = new ArrayList<>();
    backstage
        .pipeline()
        .analyse(
            text,
            backstage.settings(),
            sentence -> {
              for (Headwords.Headword word : headwords.in(sentence)) {
                words.add(new Conjugated.Occurrence(word.start(), word.end(), remembered(word)));
              }
            });
    return new Conjugated(text, List.copyOf(words), grammar.classes());
  }

  private Paradigm remembered(Headwords.Headword headword) {
    List<String> key =
        headword.words().stream()
            .flatMap(
                word ->
                    Stream.of(
                        word.getText(),
                        word.getReading(),
                        word.getLemma(),
                        word.getTag(),
                        word.getConjugationTag(),
                        word.getFormTag(),
                        word.getAccents().toString()))
            .toList();
    if (paradigms.size() > REMEMBERED) {
      paradigms.clear();
    }
    return paradigms.computeIfAbsent(key, absent -> paradigm(headword));
  }

  private Paradigm paradigm(Headwords.Headword headword) {
    List<Paradigm.Cell> forms = new ArrayList<>();
    for (Grammar.Recipe recipe : grammar.getRecipes()) {
      if (recipe.classes().contains(headword.wordClass().name())) {
        List<List<Entry>> parts = grammar.build(headword.words(), recipe);
        if (!parts.isEmpty()) {
          forms.add(cell(recipe, parts));
        }
      }
    }
    return new Paradigm(
        join(headword.words(), Entry::getText),
        join(headword.words(), Entry::getReading),
        headword.wordClass(),
        List.copyOf(forms));
  }

  /** A phrase has one nucleus, so it ends at a cut once it has its own. */
  private Paradigm.Cell cell(Grammar.Recipe recipe, List<List<Entry>> parts) {
    List<Entry> words = new ArrayList<>();
    List<Paradigm.Phrase> phrases = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < parts.size(); i++) {
      words.addAll(parts.get(i));
      Paradigm.Phrase phrase = say(words.subList(start, words.size()));
      if (phrase.nucleus() > 0 || i + 1 == parts.size()) {
        phrases.add(phrase);
        start = words.size();
      }
    }
    String spelling = join(words, backstage.pipeline().getLexicon().getLongVowels()::spell);
    return new Paradigm.Cell(
        recipe.name(),
        recipe.label(),
        join(words, Entry::getText),
        Kana.toHiragana(spelling),
        List.copyOf(phrases));
  }

  private Paradigm.Phrase say(List<Entry> words) {
    List<String> morae = new ArrayList<>();
    int nucleus = 0;
    for (AccentPhrase phrase : backstage.pipeline().say(words, backstage.settings().ranker())) {
      if (nucleus == 0 && phrase.getNucleus() > 0) {
        nucleus = morae.size() + phrase.getNucleus();
      }
      phrase.getSounds().forEach(sound -> morae.add(sound.text()));
    }
    return new Paradigm.Phrase(List.copyOf(morae), nucleus);
  }

  private static String join(List<Entry> words, Function<Entry, String> part) {
    return words.stream().map(part).collect(Collectors.joining());
  }
}
