package org.accentsandhi.internal.decode;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.pipeline.WordFact;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.ReadingsFile;
import org.jspecify.annotations.Nullable;

/** Counts pairs of words in the text of the public training sets, as the rules read it. */
public final class WordTrainer {
  /** Encyclopedia text is the largest set, and the least like speech. */
  private static final int SPOKEN_WEIGHT = 2;

  private final Map<Term, Map<Term, Integer>> pairs = new HashMap<>();

  private WordTrainer() {}

  /** Writes the statistics, and returns a line that tells their size. */
  public static String train(Sandhi sandhi, Path data, @Nullable Charset encoding, Path output) {
    AtomicFiles.requireWritable(output);
    WordTrainer trainer = new WordTrainer();
    Backstage stage = Backstage.of(sandhi);
    for (String set : List.of("jsut", "rohan")) {
      for (Labelled row : LabelledFile.read(data.resolve(set).resolve("train.tsv"), encoding)) {
        stage
            .pipeline()
            .analyse(row.text(), stage.settings(), piece -> trainer.count(piece, SPOKEN_WEIGHT));
      }
    }
    for (ReadingsFile.ReadText row :
        ReadingsFile.read(data.resolve("readings/train.tsv"), encoding)) {
      String text =
          row.words().stream().map(ReadingsFile.ReadWord::text).collect(Collectors.joining());
      stage.pipeline().analyse(text, stage.settings(), piece -> trainer.count(piece, 1));
    }
    WordCounts counts = trainer.numbered();
    AtomicFiles.write(output, counts.toFile());
    return String.format(
        Locale.ROOT,
        "word statistics: %,d words, %,d pairs",
        counts.terms().size(),
        counts.followers().stream().mapToInt(Map::size).sum());
  }

  /** People decode single phrases too, so each also counts as if it stood alone. */
  private void count(Sentence sentence, int weight) {
    for (AccentPhrase phrase : sentence.phrases()) {
      Term last = Term.EDGE;
      for (WordFact word : phrase.getWords()) {
        Term term = term(word);
        add(last, term, weight);
        last = term;
      }
      add(last, Term.EDGE, weight);
      if (!phrase.isBeforePause()) {
        add(last, term(phrase.getWords().get(phrase.getWords().size() - 1).getNext()), weight);
      }
    }
  }

  private static Term term(WordFact word) {
    boolean plain = word.getText().chars().noneMatch(Character::isISOControl);
    return plain && word.isSpoken() ? Term.of(word.getEntry()) : Term.EDGE;
  }

  private void add(Term first, Term second, int weight) {
    pairs.computeIfAbsent(first, term -> new HashMap<>()).merge(second, weight, Integer::sum);
  }

  /** Common words come first, which keeps the steps in the file small. */
  private WordCounts numbered() {
    List<Term> terms = new ArrayList<>(pairs.keySet());
    terms.sort(
        Comparator.comparingInt((Term term) -> -pairs.getOrDefault(term, Map.of()).size())
            .thenComparing(Term::kind)
            .thenComparing(Term::reading)
            .thenComparing(Term::text)
            .thenComparing(Term::base));
    Map<Term, Integer> index = new HashMap<>();
    terms.forEach(term -> index.put(term, index.size()));
    List<Map<Integer, Integer>> followers = new ArrayList<>();
    for (Term term : terms) {
      Map<Integer, Integer> counts = new HashMap<>();
      pairs
          .getOrDefault(term, Map.of())
          .forEach((next, count) -> counts.put(index.get(next), count));
      followers.add(counts);
    }
    return new WordCounts(terms, followers);
  }
}
