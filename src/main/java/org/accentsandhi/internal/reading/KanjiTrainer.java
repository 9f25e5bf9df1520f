package org.accentsandhi.internal.reading;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Unidic;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.ReadingsFile;
import org.jspecify.annotations.Nullable;

/** Trains the kanji model on UniDic and a corpus of readings, and tests it on unseen words. */
public final class KanjiTrainer {
  private static final int HELD_OUT_ONE_IN = 20;

  private KanjiTrainer() {}

  /**
   * Trains on {@code readings/train.tsv} in the data folder and writes the model.
   *
   * @param report takes the lines of a table of accuracies, which covers {@code readings/dev.tsv}
   *     if there is one
   */
  public static void train(
      Path data, @Nullable Charset encoding, Path output, Consumer<String> report) {
    List<KanjiWord> corpus = corpus(data.resolve("readings/train.tsv"), encoding);
    Path devFile = data.resolve("readings/dev.tsv");
    List<KanjiWord> dev = Files.exists(devFile) ? corpus(devFile, encoding) : List.of();
    List<KanjiWord> dictionary = dictionary();
    List<KanjiWord> words = Stream.concat(dictionary.stream(), corpus.stream()).toList();
    KanjiModel model = KanjiCounter.count(words);
    AtomicFiles.write(output, KanjiModelFile.encode(model));

    report.accept("unseen words\tcount\tmodel\tmost frequent reading of each kanji");
    KanjiModel rest = KanjiCounter.count(words.stream().filter(w -> !isHeldOut(w)).toList());
    List<KanjiWord> heldOut = dictionary.stream().filter(KanjiTrainer::isHeldOut).toList();
    Map<Boolean, List<KanjiWord>> names =
        heldOut.stream().collect(Collectors.partitioningBy(w -> w.origin() == Origin.NAME));
    report.accept(accuracy("UniDic, common words", rest, names.getOrDefault(false, List.of())));
    report.accept(accuracy("UniDic, names", rest, names.getOrDefault(true, List.of())));
    if (!dev.isEmpty()) {
      Set<String> seen = words.stream().map(KanjiWord::text).collect(Collectors.toSet());
      List<KanjiWord> unseen = dev.stream().filter(w -> !seen.contains(w.text())).toList();
      report.accept(accuracy("readings/dev.tsv", model, unseen));
    }
  }

  private static boolean isHeldOut(KanjiWord word) {
    return Kanji.length(word.text()) > 1 && word.text().hashCode() % HELD_OUT_ONE_IN == 0;
  }

  /** The dictionary forms, without those that are voiced only inside a compound. */
  private static List<KanjiWord> dictionary() {
    Set<KanjiWord> words = new LinkedHashSet<>();
    for (int id = 0; id < Unidic.SIZE; id++) {
      Entry entry = Unidic.get().entry(id);
      if (!entry.isVoiced() && entry.getText().equals(entry.getBaseText())) {
        words.add(
            new KanjiWord(
                entry.getText(), Kana.toKatakana(entry.getSpelling()), entry.getOrigin()));
      }
    }
    return words.stream().filter(KanjiWord::isUsable).toList();
  }

  /** The distinct words of a corpus: an id, then "written reading" for each word, a line. */
  static List<KanjiWord> corpus(Path file, @Nullable Charset encoding) {
    Set<KanjiWord> words = new LinkedHashSet<>();
    for (ReadingsFile.ReadText text : ReadingsFile.read(file, encoding)) {
      for (ReadingsFile.ReadWord word : text.words()) {
        word.readings()
            .forEach(reading -> words.add(new KanjiWord(word.text(), reading, Origin.OTHER)));
      }
    }
    List<KanjiWord> usable = words.stream().filter(KanjiWord::isUsable).toList();
    if (usable.isEmpty()) {
      throw new SandhiException(file + ": holds no word in kanji with a reading in kana");
    }
    return usable;
  }

  /** Scores the words of two kanji or more; any of a word's listed readings is right. */
  private static String accuracy(String name, KanjiModel model, List<KanjiWord> words) {
    Map<String, Set<String>> answers = new HashMap<>();
    for (KanjiWord word : words) {
      if (Kanji.length(word.text()) > 1) {
        answers.computeIfAbsent(word.text(), t -> new HashSet<>()).add(heard(word.spelling()));
      }
    }
    return String.format(
        Locale.ROOT,
        "%s\t%d\t%.1f\t%.1f",
        name,
        answers.size(),
        percent(answers, model::read),
        percent(answers, model::readEachAlone));
  }

  private static double percent(
      Map<String, Set<String>> answers, Function<String, List<String>> reader) {
    long right =
        answers.entrySet().stream()
            .filter(e -> e.getValue().contains(heard(String.join("", reader.apply(e.getKey())))))
            .count();
    return 100.0 * right / Math.max(1, answers.size());
  }

  /** The answers do not say where a kanji ends, so both sides lengthen vowels across kanji. */
  private static String heard(String kana) {
    return Kanji.pronounce(kana);
  }
}
