package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.EntryIndex;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.UserWord;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.phonology.Homophones;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.phonology.Sound;

/** Finds the words that sound like a stretch of kana: UniDic's, the lexicon's and the user's. */
final class Vocabulary {
  private static final int LONGEST_WORD = 20;
  private static final int MOST_HOMOPHONES = 40;
  private static final int LONGEST_UNKNOWN = 6;

  /** The chance that a mora belongs to no word of the dictionaries. */
  private static final double UNKNOWN_MORA = 0.002;

  private final Lexicon lexicon;
  private final UserWords userWords;
  private final WordModel model;
  private final IrregularKana irregular;
  private final Map<String, List<Entry>> listed;
  private final int longest;

  Vocabulary(Lexicon lexicon, UserWords userWords, WordModel model, IrregularKana irregular) {
    this.lexicon = lexicon;
    this.irregular = irregular;
    this.userWords = userWords;
    this.model = model;
    List<Entry> words =
        Stream.concat(userWords.entries().stream(), lexicon.listedWords().stream()).toList();
    listed =
        words.stream().collect(Collectors.groupingBy(word -> Homophones.key(word.getReading())));
    longest = words.stream().mapToInt(Entry::getMorae).reduce(LONGEST_WORD, Math::max);
  }

  /** The words that may begin at a mora. Bare katakana are among them, so there is always one. */
  List<WordModel.Rated> at(Heard heard, int start) {
    List<WordModel.Rated> words = new ArrayList<>();
    for (int end = start + 1; end <= Math.min(heard.morae().size(), start + longest); end++) {
      String kana = heard.kana(start, end);
      // A word that begins with the vowel before it may have been written as its lengthening.
      boolean lengthens = start > 0 && kana.startsWith("ー");
      words.addAll(
          soundingLike(
              lengthens
                  ? Prosody.heard(heard.kana(start - 1, start), "ー") + kana.substring(1)
                  : kana));
      if (end - start <= LONGEST_UNKNOWN) {
        Entry bare =
            lexicon.complete(lexicon.newWord(kana, kana, Lexicon.COMMON_NOUN).known(false).build());
        words.add(
            new WordModel.Rated(
                bare, -1, model.rate(bare, false).kind(), Math.pow(UNKNOWN_MORA, end - start + 2)));
      }
      if (heard.cuts().contains(end)) {
        break;
      }
    }
    return words;
  }

  /** After a numeral, a listed counter stands for its namesake, as it does in analysis. */
  WordModel.Rated after(Entry before, WordModel.Rated word) {
    if (before.getNumeral() == Numeral.NONE || word.entry().is(UserWord.CLASS)) {
      return word;
    }
    Entry found = word.entry();
    return lexicon.getCounters().countersAt(found.getText(), 0).stream()
        .filter(
            counter ->
                counter.getText().equals(found.getText()) && counter.getMorae() == found.getMorae())
        .findFirst()
        .map(counter -> model.rate(counter.readAs(found.getReading()), false))
        .orElse(word);
  }

  private List<WordModel.Rated> soundingLike(String kana) {
    List<Entry> own = listed.getOrDefault(Homophones.key(kana), List.of());
    Stream<WordModel.Rated> found =
        irregular
            .words(kana, this::find)
            .filter(
                word ->
                    own.stream()
                        .noneMatch(
                            other ->
                                other.is(UserWord.CLASS) && other.getText().equals(word.getText())))
            .map(word -> model.rate(word, word.is(UserWord.CLASS)));
    int morae = Sound.split(kana).size();
    return Stream.concat(own.stream().map(word -> model.rate(word, word.is(UserWord.CLASS))), found)
        .filter(word -> word.entry().getMorae() == morae)
        .sorted(Comparator.comparingDouble(model::cost))
        .limit(MOST_HOMOPHONES)
        .toList();
  }

  private Stream<Entry> find(String kana) {
    return EntryIndex.READING
        .find(kana)
        .mapToObj(lexicon::entry)
        .filter(
            word ->
                word.getPartOfSpeech() != PartOfSpeech.PUNCTUATION
                    && word.getPartOfSpeech() != PartOfSpeech.SYMBOL)
        .map(this::asAnalysed);
  }

  private Entry asAnalysed(Entry word) {
    Entry users = userWords.inflected(word);
    if (users != null && users.getReading().equals(word.getReading())) {
      return users;
    }
    if (word.getPartOfSpeech() != PartOfSpeech.NUMERAL || word.getText().length() > 1) {
      return word;
    }
    Entry numeral = lexicon.getNumerals().written(word.getText().charAt(0));
    return numeral.getMorae() == word.getMorae() ? numeral.readAs(word.getReading()) : word;
  }
}
