package org.accentsandhi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;

/**
 * Turns analysed sentences into the immutable result, whose constructors only this package sees.
 */
@RequiredArgsConstructor
final class AnalysisAssembler {
  private final String text;
  private final List<Phrase> phrases = new ArrayList<>();
  private final List<Word> words = new ArrayList<>();
  private final Map<Mora, Mora> knownMorae = new HashMap<>();
  private final Map<String, String> knownStrings = new HashMap<>();

  void add(Sentence sentence) {
    List<WordFact> tokens = sentence.tokens();
    askAcrossCut(tokens);
    int first = words.size();
    tokens.forEach(token -> words.add(word(token)));
    List<AccentPhrase> found = sentence.phrases();
    int start = 0;
    for (int i = 0; i < found.size(); i++) {
      int end = i + 1 < found.size() ? startOf(found.get(i + 1), tokens, start) : tokens.size();
      phrases.add(phrase(found.get(i), List.copyOf(words.subList(first + start, first + end))));
      start = end;
    }
  }

  int phraseCount() {
    return phrases.size();
  }

  Analysis finish() {
    if (!phrases.isEmpty()) {
      phrases.add(phrases.remove(phrases.size() - 1).withPause(false));
    }
    return new Analysis(text, List.copyOf(phrases), List.copyOf(words));
  }

  /** A question mark before a piece's first word belongs to the last phrase of an earlier piece. */
  private void askAcrossCut(List<WordFact> tokens) {
    if (!phrases.isEmpty()
        && tokens.stream()
            .takeWhile(token -> !token.isSpoken())
            .anyMatch(token -> token.getMark() == Mark.QUESTION)) {
      phrases.add(phrases.remove(phrases.size() - 1).withQuestion(true));
    }
  }

  /** An opening bracket belongs to the phrase after it; other marks, to the phrase before. */
  private static int startOf(AccentPhrase phrase, List<WordFact> tokens, int from) {
    int start = from + tokens.subList(from, tokens.size()).indexOf(phrase.getWords().get(0));
    while (opens(tokens.get(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean opens(WordFact token) {
    if (token.isSpoken() || token.getText().isEmpty()) {
      return false;
    }
    int type = Character.getType(token.getText().charAt(0));
    return type == Character.START_PUNCTUATION || type == Character.INITIAL_QUOTE_PUNCTUATION;
  }

  /** A long text keeps one copy of each value, so that the longest fits in a small heap. */
  private <T> T shared(Map<T, T> known, T value) {
    return text.length() > Printable.SHORT_TEXT
        ? known.computeIfAbsent(value, first -> first)
        : value;
  }

  private Word word(WordFact token) {
    boolean spoken = token.isSpoken();
    return new Word(
        shared(knownStrings, text.substring(token.getStart(), token.getEnd())),
        token.getStart(),
        token.getEnd(),
        spoken ? shared(knownStrings, token.getReading()) : "",
        spoken ? shared(knownStrings, token.getSpelling()) : "",
        token.getLemma(),
        spoken || token.isUnreadable() ? token.getPartOfSpeech() : PartOfSpeech.PUNCTUATION,
        token.isUnreadable());
  }

  private Phrase phrase(AccentPhrase phrase, List<Word> members) {
    List<Mora> morae = new ArrayList<>(phrase.getSounds().size());
    for (Sound sound : phrase.getSounds()) {
      int position = morae.size() + 1;
      morae.add(
          shared(
              knownMorae,
              new Mora(
                  sound.text(),
                  Pitch.isHigh(position, phrase.getNucleus()),
                  phrase.getDevoiced().containsKey(position))));
    }
    int start = members.get(0).getStart();
    int end = members.get(members.size() - 1).getEnd();
    return new Phrase(
        text.substring(start, end),
        start,
        end,
        members,
        List.copyOf(morae),
        phrase.getNucleus(),
        phrase.isBeforePause(),
        phrase.isQuestion(),
        phrase.getConfidence(),
        alternatives(phrase));
  }

  private static List<Alternative> alternatives(AccentPhrase phrase) {
    Map<Integer, Double> probabilities = phrase.getVerdict().probabilities();
    List<Alternative> others = new ArrayList<>();
    for (int nucleus : phrase.possibleNuclei()) {
      if (nucleus != phrase.getNucleus()) {
        Double probability = probabilities.get(nucleus);
        others.add(
            new Alternative(
                nucleus,
                probability == null ? OptionalDouble.empty() : OptionalDouble.of(probability)));
      }
    }
    others.sort(Comparator.comparingDouble(other -> -other.getProbability().orElse(0)));
    return List.copyOf(others);
  }
}
