package org.accentsandhi.internal.lexicon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import lombok.AccessLevel;
import lombok.Getter;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** UniDic as the lexicon's tables correct and extend it. Thread-safe. */
public final class Lexicon {
  /** Stands where there is no word: past a comma or an end of the sentence. */
  public static final Entry NO_WORD =
      Tags.entry("").text("").lemma("").costs(new Entry.Costs(0, 0, 0)).build();

  public static final String COMMON_NOUN = "名詞-普通名詞-一般";

  /** Low enough to beat the same letters in pieces, too high to tear a common word apart. */
  private static final int ADDED_WORD_COST = 1500;

  private final AtomicReferenceArray<@Nullable Entry> entries =
      new AtomicReferenceArray<>(Unidic.SIZE);

  /** These two hold only forms that UniDic has, which bounds them. */
  private final Map<String, List<Entry>> byText = new ConcurrentHashMap<>();

  private final Map<Spoken, List<Entry>> otherReadings = new ConcurrentHashMap<>();

  private final Corrections corrections;
  private final LoanEndings loanEndings;
  private final Map<String, Entry> models = new LinkedHashMap<>();

  @Getter(AccessLevel.PACKAGE)
  private final AddedWords addedWords = new AddedWords();

  @Getter private final ListedReadings readings;
  @Getter private final Punctuation punctuation;

  @Getter(AccessLevel.PACKAGE)
  private final UserGrammar userGrammar;

  @Getter private final LetterVariants letterVariants;
  @Getter private final Numerals numerals;
  @Getter private final Counters counters;
  @Getter private final Notations notations;
  @Getter private final LongVowels longVowels;

  /** For the tables that only one capability reads. */
  @Getter private final Tables tables;

  private record Spoken(String text, String reading) {}

  public Lexicon(Tables tables) {
    this.tables = tables;
    corrections = new Corrections(tables);
    loanEndings = new LoanEndings(tables);
    readings = new ListedReadings(tables);
    punctuation = new Punctuation(tables);
    userGrammar = new UserGrammar(tables);
    longVowels = new LongVowels(tables);
    notations = new Notations(tables);
    letterVariants = new LetterVariants(tables);
    tables.rows("parts-of-speech.tsv", "tag", "model").forEach(this::addModel);
    tables.rows("words.tsv", "word", "reading", "accent").forEach(this::addWord);
    numerals = new Numerals(tables, this);
    counters = new Counters(tables, this, numerals);
  }

  public Entry entry(int id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      entry = corrections.apply(Unidic.get().entry(id));
      entries.set(id, entry);
    }
    return entry;
  }

  /** The entries of {@code words.tsv}. */
  public List<Entry> listedWords() {
    return addedWords.all();
  }

  /** Every entry of UniDic that is written like this. */
  public List<Entry> homographs(String text) {
    List<Entry> found = byText.get(text);
    if (found == null) {
      int[] ids = Unidic.get().idsOf(text);
      if (ids.length == 0) {
        return List.of();
      }
      found = Arrays.stream(ids).mapToObj(this::entry).toList();
      byText.put(text, found);
    }
    return found;
  }

  /** The entries that are written as a word is, and have another reading. */
  List<Entry> readOtherwise(Entry word) {
    Spoken key = new Spoken(word.getText(), word.getReading());
    List<Entry> found = otherReadings.get(key);
    if (found == null) {
      List<Entry> all = homographs(word.getText());
      found =
          List.copyOf(
              all.stream()
                  .filter(
                      other ->
                          other.getMorae() > 0 && !other.getReading().equals(word.getReading()))
                  .toList());
      if (!all.isEmpty()) {
        otherReadings.put(key, found);
      }
    }
    return found;
  }

  /** The entry for a word read another way: the likeliest homograph read so, or else a copy. */
  public Entry readAs(Entry word, String reading) {
    if (word.getReading().equals(reading)) {
      return word;
    }
    if (word.isOfNumber()) {
      return word.readAs(reading);
    }
    for (Entry guess : word.getGuesses().values()) {
      if (guess.getReading().equals(reading)) {
        return loanEndings.apply(guess);
      }
    }
    return homographs(word.getText()).stream()
        .filter(other -> other.getReading().equals(reading))
        .min(
            Comparator.comparing((Entry other) -> other.getPartOfSpeech() != word.getPartOfSpeech())
                .thenComparing(other -> other.getForm() != word.getForm())
                .thenComparing(other -> !other.getLemma().equals(word.getLemma()))
                .thenComparingInt(other -> other.getCosts().own()))
        .orElseGet(() -> loanEndings.apply(word.readAs(reading)));
  }

  /** Starts an entry that connects like the words of a tag in {@code parts-of-speech.tsv}. */
  public Entry.EntryBuilder newWord(String text, String reading, String tag) {
    Entry model = models.get(tag);
    if (model == null) {
      throw new SandhiException("parts-of-speech.tsv has no row for " + tag);
    }
    Entry.Costs costs =
        new Entry.Costs(model.getCosts().leftId(), model.getCosts().rightId(), ADDED_WORD_COST);
    return Tags.entry(tag)
        .text(text)
        .lemma(text)
        .baseText(text)
        .reading(reading)
        .spelling(reading)
        .origin(model.getOrigin())
        .costs(costs);
  }

  /** Gives an entry made outside UniDic its word classes and corrections. */
  public Entry complete(Entry entry) {
    return corrections.apply(entry);
  }

  private void addModel(Row row) {
    String tag = row.require("tag");
    models.put(
        tag,
        homographs(row.require("model")).stream()
            .filter(entry -> entry.getTag().equals(tag))
            .min(Comparator.comparingInt(entry -> entry.getCosts().own()))
            .orElseThrow(() -> row.unexpected("model", "a word that UniDic tags " + tag)));
  }

  private void addWord(Row row) {
    String tag = row.get("tag").isEmpty() ? COMMON_NOUN : row.get("tag");
    if (!models.containsKey(tag)) {
      throw row.unexpected("tag", "one of " + String.join(", ", models.keySet()));
    }
    String reading = row.katakana("reading");
    int morae = Sound.split(reading).size();
    Corrections.Correction accent = Corrections.Correction.parse(row);
    if (accent.accents().stream().anyMatch(nucleus -> nucleus > morae)) {
      throw row.unexpected("accent", "0 to " + morae + ", the morae of " + reading);
    }
    for (String text : row.require("word").split(" +", -1)) {
      Entry.EntryBuilder word = newWord(text, reading, tag);
      accent.applyTo(word, morae);
      addedWords.add(complete(word.build()));
    }
  }
}
