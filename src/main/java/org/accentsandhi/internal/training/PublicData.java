package org.accentsandhi.internal.training;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.ranking.Task;
import org.accentsandhi.internal.text.ReadingsFile;
import org.jspecify.annotations.Nullable;

/** The public sets that the bundled model is trained on, each a {@code train.tsv} in its folder. */
public final class PublicData {
  /** Cited words are full of rare readings, which would mislead in running text. */
  private static final Map<Task, Double> CITED =
      Map.of(Task.READING, 0.1, Task.BOUNDARY, 0.5, Task.NUCLEUS, 0.5);

  private static final String KANJIUM = "Kanjium, by Uros O.; CC BY-SA 4.0";

  private PublicData() {}

  public static List<Corpus> in(Path folder, @Nullable Charset encoding) {
    return List.of(
        new Corpus(
            "jsut-label, labelled by Tomoki Koriyama with Shinnosuke Takamichi; CC BY-SA 4.0; text from Wikipedia (CC BY-SA 3.0), the Tanaka corpus (CC BY 2.0) and JSUT",
            labelled(folder, encoding, "jsut"),
            Corpus.everyTask(1),
            0),
        new Corpus(KANJIUM, labelled(folder, encoding, "compounds"), CITED, 0),
        new Corpus(KANJIUM, labelled(folder, encoding, "loanwords"), CITED, 0),
        new Corpus(
            "ROHAN4600, by Masanori Morise (CC0), with labels from RRR-troisR/Zundamon_ROHAN_label",
            labelled(folder, encoding, "rohan"),
            Corpus.everyTask(0.3),
            1),
        new Corpus(
            "Wikipedia Annotated Corpus, Kyoto University; CC BY-SA 4.0",
            readings(folder.resolve("readings/train.tsv"), encoding),
            Map.of(Task.READING, 0.5),
            2));
  }

  private static List<Labelled> labelled(Path folder, @Nullable Charset encoding, String set) {
    return LabelledFile.read(folder.resolve(set).resolve("train.tsv"), encoding);
  }

  /** Rows of an id and then "written reading" for each word; of several readings, the first. */
  private static List<Labelled> readings(Path file, @Nullable Charset encoding) {
    List<Labelled> texts = new ArrayList<>();
    for (ReadingsFile.ReadText row : ReadingsFile.read(file, encoding)) {
      StringBuilder text = new StringBuilder();
      StringBuilder kana = new StringBuilder();
      for (ReadingsFile.ReadWord word : row.words()) {
        String reading = word.readings().get(0);
        text.append(word.text());
        kana.append(Kana.isKana(reading) ? reading : "");
      }
      texts.add(new Labelled(row.id(), text.toString(), List.of(kana.toString())));
    }
    return texts;
  }
}
