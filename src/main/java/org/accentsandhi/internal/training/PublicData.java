package org.accentsandhi.internal.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.ranking.Task;
import org.accentsandhi.internal.text.TextFiles;

/** The public sets that the bundled model is trained on, each a {@code train.tsv} in its folder. */
public final class PublicData {
  /** Cited words are full of rare readings, which would mislead in running text. */
  private static final Map<Task, Double> CITED =
      Map.of(Task.READING, 0.1, Task.BOUNDARY, 0.5, Task.NUCLEUS, 0.5);

  private static final String KANJIUM = "Kanjium, by Uros O.; CC BY-SA 4.0";

  private PublicData() {}

  public static List<Corpus> in(Path folder) {
    return List.of(
        new Corpus(
            "jsut-label, labelled by Tomoki Koriyama with Shinnosuke Takamichi; CC BY-SA 4.0; text from Wikipedia (CC BY-SA 3.0), the Tanaka corpus (CC BY 2.0) and JSUT",
            labelled(folder, "jsut"),
            Corpus.everyTask(1),
            0),
        new Corpus(KANJIUM, labelled(folder, "compounds"), CITED, 0),
        new Corpus(KANJIUM, labelled(folder, "loanwords"), CITED, 0),
        new Corpus(
            "ROHAN4600, by Masanori Morise (CC0), with labels from RRR-troisR/Zundamon_ROHAN_label",
            labelled(folder, "rohan"),
            Corpus.everyTask(0.3),
            1),
        new Corpus(
            "Wikipedia Annotated Corpus, Kyoto University; CC BY-SA 4.0",
            readings(folder.resolve("readings/train.tsv")),
            Map.of(Task.READING, 0.5),
            2));
  }

  private static List<Labelled> labelled(Path folder, String set) {
    return LabelledFile.read(folder.resolve(set).resolve("train.tsv"));
  }

  /** Rows of an id and then "written reading" for each word; of several readings, the first. */
  private static List<Labelled> readings(Path file) {
    List<Labelled> texts = new ArrayList<>();
    for (String line : TextFiles.read(file).lines().toList()) {
      String[] cells = line.split("\t", -1);
      StringBuilder text = new StringBuilder();
      StringBuilder kana = new StringBuilder();
      for (int i = 1; i < cells.length; i++) {
        String[] word = cells[i].split(" ", 2);
        String reading = Kana.toKatakana(word[word.length - 1].split("/", -1)[0]);
        text.append(word[0]);
        kana.append(Kana.isKana(reading) ? reading : "");
      }
      texts.add(new Labelled(cells[0], text.toString(), List.of(kana.toString())));
    }
    return texts;
  }
}
