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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void theFileKeepsTheModelAndIsTheSameEachTime() {
    byte[] file = KanjiModelFile.encode(small());
    KanjiModel loaded = KanjiModelFile.decode("m", file);
    assertThat(loaded.read("学科")).containsExactly("ガッ", "カ");
    assertThat(KanjiModelFile.encode(loaded))
        .isEqualTo(file)
        .isEqualTo(KanjiModelFile.encode(small()));
  }

  @ParameterizedTest
  @CsvSource({"0, not a kanji model", "7, has format", "-6, damaged", "-20, damaged"})
  void refusesAChangedFile(int at, String message) {
    byte[] file = KanjiModelFile.encode(small());
    file[Math.floorMod(at, file.length)] ^= 2;
    assertThatThrownBy(() -> KanjiModelFile.decode("m", file)).hasMessageContaining(message);
  }

  @Test
  void aBadCorpusRowIsReportedWithItsLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("train.tsv"), "a\t学 がく\nb\t学校\n");
    assertThatThrownBy(() -> KanjiTrainer.corpus(file, null)).hasMessageContaining("train.tsv:2");
  }
}
