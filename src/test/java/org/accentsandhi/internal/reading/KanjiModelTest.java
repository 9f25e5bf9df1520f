package org.accentsandhi.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.accentsandhi.facts.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KanjiModelTest {
  private static KanjiModel model(String... words) {
    return KanjiCounter.count(
        Stream.of(words)
            .map(word -> word.split(" ", -1))
            .map(cells -> new KanjiWord(cells[0], cells[1], Origin.OTHER))
            .toList());
  }

  private static KanjiModel small() {
    return model("学 ガク", "校 コウ", "科 カ", "生 セイ", "学校 ガッコウ", "学科 ガッカ", "学生 ガクセイ");
  }

  @Test
  void learnsAReadingThatOnlyCompoundsShow() {
    assertThat(small().read("学校")).containsExactly("ガッ", "コー");
    assertThat(small().read("科学")).containsExactly("カ", "ガク");
  }

  @Test
  void readsNothingOfAWordWithAKanjiThatItNeverSaw() {
    assertThat(small().read("学問")).isEmpty();
  }

  @Test
  void theFileKeepsTheModelAndIsTheSameEachTime(@TempDir Path folder) throws IOException {
    byte[] file = KanjiModelFile.encode(small());
    KanjiModel loaded = KanjiModelFile.load(Files.write(folder.resolve("m"), file));
    assertThat(loaded.read("学科")).containsExactly("ガッ", "カ");
    assertThat(KanjiModelFile.encode(loaded))
        .isEqualTo(file)
        .isEqualTo(KanjiModelFile.encode(small()));
  }

  @Test
  void opensAFileOfVersion1() {
    assertThat(KanjiModelFile.load(Path.of("tests-data/models/kanji-1.model")).read("学科"))
        .containsExactly("ガッ", "カ");
  }

  @Test
  void aBadCorpusRowIsReportedWithItsLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("train.tsv"), "a\t学 がく\nb\t学校\n");
    assertThatThrownBy(() -> KanjiTrainer.corpus(file, null)).hasMessageContaining("train.tsv:2");
  }
}
