package org.accentsandhi.internal.ranking;

import java.util.List;
import java.util.stream.IntStream;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.lexicon.Attachment;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.WordFact;

/**
 * What the CRF sees of a word whose accent is being settled, after Kobayashi et al.: the word and
 * its neighbours, their accents and sandhi codes, and features for numerals and loanwords.
 */
final class NucleusFeatures {
  private static final List<String> FROM_END =
      IntStream.rangeClosed(0, 6).mapToObj(morae -> morae + " before the last mora").toList();

  private NucleusFeatures() {}

  /** The words of one phrase; past its ends stands no word. */
  record Window(AccentPhrase phrase, int index) {
    WordFact at(int offset) {
      int position = index + offset;
      return position < 0 || position >= phrase.getWords().size()
          ? WordFact.NONE
          : phrase.getWords().get(position);
    }
  }

  /** Features to join with where a nucleus stands relative to the word's own accent. */
  static Features lexical(Window window, View view) {
    WordFact word = window.at(0);
    WordFact host = window.at(-1);
    Entry entry = word.getEntry();
    Attachment mode = entry.attachmentAfter(host.getEntry());
    String kind = Words.kind(word);
    String own = Words.accentKind(word);
    Features features =
        view.features()
            .reserve(16)
            .add("word, reading", word.getLemma(), word.getReading())
            .add("word, starts phrase", word.getLemma(), host == WordFact.NONE)
            .add("kind, own accent, starts phrase", kind, own, host == WordFact.NONE)
            .add(
                "listed accents, morae, part of speech, form",
                entry.getAccents().toString(),
                word.getMorae(),
                word.getPartOfSpeech(),
                word.getForm())
            .add(
                "compound class, mode, value, modification, host part of speech",
                entry.getCompoundClass(),
                mode.mode(),
                mode.value(),
                entry.getModification(),
                host.getPartOfSpeech())
            .add("host, part of speech", host.getLemma(), word.getPartOfSpeech())
            .add("host, word", host.getLemma(), word.getLemma())
            .add("host kind, word", Words.kind(host), word.getLemma())
            .add("host morae, word", host.getMorae(), word.getLemma())
            .add("host accent, word", Words.accentKind(host), word.getLemma())
            .add("host origin, word", host.getOrigin(), word.getLemma())
            .add("host ending, word", Words.weights(host, 1), word.getLemma())
            .add(
                "host kind, kind, host accent, own accent",
                Words.kind(host),
                kind,
                Words.accentKind(host),
                own)
            .add(
                "host morae, morae, host origin, origin, compound class",
                host.getMorae(),
                word.getMorae(),
                host.getOrigin(),
                word.getOrigin(),
                entry.getCompoundClass())
            .add(
                "prefix class, own accent, morae",
                host.getEntry().getPrefixClass(),
                own,
                word.getMorae());
    return addSurroundings(features, window, view);
  }

  private static Features addSurroundings(Features features, Window window, View view) {
    WordFact word = window.at(0);
    WordFact host = window.at(-1);
    WordFact next = window.at(1);
    Attachment nextMode = next.getEntry().attachmentAfter(word.getEntry());
    String kind = Words.kind(word);
    String own = Words.accentKind(word);
    features
        .add("word, next word", word.getLemma(), next.getText())
        .add("kind, own accent, next word", kind, own, next.getText())
        .add(
            "next class, mode, value and part of speech, own accent, part of speech",
            next.getEntry().getCompoundClass(),
            nextMode.mode(),
            nextMode.value(),
            next.getPartOfSpeech(),
            own,
            word.getPartOfSpeech());

    if (view.free()) {
      addLookahead(features, window);
    }
    if (word.getPartOfSpeech() == PartOfSpeech.NUMERAL
        || host.getPartOfSpeech() == PartOfSpeech.NUMERAL) {
      addNumeral(features, window);
    }
    return features;
  }

  /** Features to join with how far from the word's end a nucleus stands. */
  static Features phonological(Window window, View view) {
    WordFact word = window.at(0);
    String reading = word.getReading();
    String weights = Words.weights(word, 4);
    boolean listed = Words.accent(word) >= 0;
    boolean first = window.index == 0;
    return view.features()
        .add(
            "origin, short, has heavy syllable, starts phrase",
            word.getOrigin(),
            word.getMorae() <= 2,
            weights.contains("H"),
            first)
        .add(
            "origin, morae, syllable weights from end, listed, starts phrase",
            word.getOrigin(),
            word.getMorae(),
            weights,
            listed,
            first)
        .add(
            "last kana, origin, morae, listed",
            Words.ending(reading, 1),
            word.getOrigin(),
            Math.min(5, word.getMorae()),
            listed)
        .add(
            "last two kana, part of speech, listed",
            Words.ending(reading, 2),
            word.getPartOfSpeech(),
            listed)
        .add("last three kana, part of speech", Words.ending(reading, 3), word.getPartOfSpeech())
        .add(
            "last letter, morae, starts phrase",
            Words.ending(word.getText(), 1),
            word.getMorae(),
            first)
        .add(
            "tag, form, morae, own accent",
            word.getEntry().getTag(),
            word.getForm(),
            word.getMorae(),
            Words.accentKind(word))
        .add("word, reading", word.getLemma(), reading);
  }

  /** Where a nucleus on a word's given mora stands, relative to the word's own accent. */
  static String place(WordFact word, int mora) {
    int own = Words.accent(word);
    if (mora == own || mora == own - 1) {
      return mora == own ? "own nucleus" : "one left of own";
    }
    if (mora == 1 || mora >= word.getLastSyllable()) {
      return mora == 1 ? "first mora" : mora == word.getMorae() ? "last mora" : "last syllable";
    }
    return word.getEntry().getAccents().contains(mora) ? "listed variant" : fromEnd(word, mora);
  }

  static String fromEnd(WordFact word, int mora) {
    return mora > word.getMorae()
        ? "in a later word"
        : FROM_END.get(Math.min(FROM_END.size() - 1, word.getMorae() - mora));
  }

  private static void addNumeral(Features features, Window window) {
    Entry host = window.at(-1).getEntry();
    Entry word = window.at(0).getEntry();
    Entry next = window.at(1).getEntry();
    features
        .add("connection types", host.getInitialConnection(), word.getFinalConnection())
        .add("connection types, next", word.getInitialConnection(), next.getFinalConnection())
        .add("numerals", window.at(-2).getLemma(), host.getLemma(), word.getLemma())
        .add(
            "numeral, counter",
            window.at(-2).getPartOfSpeech(),
            host.getLemma(),
            word.getLemma(),
            next.getPartOfSpeech())
        .add("numerals to come", word.getLemma(), next.getLemma(), window.at(2).getLemma());
  }

  /** The free CRF has no later joins to move a nucleus, so it must see the words to come. */
  private static void addLookahead(Features features, Window window) {
    WordFact word = window.at(0);
    WordFact next = window.at(1);
    Entry entry = word.getEntry();
    Attachment nextMode = next.getEntry().attachmentAfter(entry);
    String own = Words.accentKind(word);
    features
        .add("next, morae", next.getLemma(), next.getReading(), Math.min(4, word.getMorae()))
        .add("next", next.getLemma(), next.getReading())
        .add(
            "next shape",
            next.getEntry().getTag(),
            Math.min(4, next.getMorae()),
            Words.accentKind(next),
            word.getEntry().getTag())
        .add("conjugation, next", entry.getConjugationTag(), word.getForm(), own, next.getLemma())
        .add("second next", window.at(2).getLemma(), next.getPartOfSpeech(), own)
        .add(
            "second next codes",
            window.at(2).getEntry().attachmentAfter(next.getEntry()).mode(),
            nextMode.mode(),
            window.at(2).getEntry().getCompoundClass(),
            next.getPartOfSpeech());
  }
}
