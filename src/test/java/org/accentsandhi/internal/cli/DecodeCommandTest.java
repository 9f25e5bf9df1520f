package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeCommandTest {
  @TempDir Path folder;

  @Test
  void listsTextProsodyAndPitch() {
    assertThat(Outcome.of("decode", "あめがふる", "--pitch", "10010", "-n", "1"))
        .isEqualTo(new Outcome(0, "雨が降る\tア]メガ#フ]ル\t10010\n", ""));
  }

  @Test
  void saysSoWhenNothingFits() {
    Outcome outcome = Outcome.of("decode", "イシガカタイ", "--pitch", "111111");
    outcome.assertFailed(0, "nearest");
    assertThat(outcome.out()).isNotEmpty();
  }

  @Test
  void tracesWhyAWordingWasDropped() {
    assertThat(Outcome.of("trace", "イシガカタイ", "--pitch", "100010").out())
        .contains("dropped  石が", "but the input has 100", "attached-words.drl:")
        .startsWith(Outcome.of("decode", "イシガカタイ", "--pitch", "100010", "--trace").out());
  }

  @Test
  void anAddedRuleChangesTheResult() throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("mine.drl"),
            """
        import org.accentsandhi.facts.*;
        rule "mine.stone"
        when
            $a : Accent(word.text == "石")
        then
            $a.decide(1);
        end
        """);
    assertThat(
            Outcome.of("decode", "イシガアル", "--pitch", "10010", "--add-rules", rule.toString()).out())
        .contains("石がある\tイ]シガ");
  }

  @Test
  void findsTheUsersWordsWithTheirAccents() throws IOException {
    String words =
        Files.writeString(folder.resolve("words.tsv"), "石\tイシ\t1\n鰄鱲\tヌペラ\t2\n").toString();
    assertThat(Outcome.of("decode", "イ]シト#ヌペ]ラ", "--user-dict", words).out())
        .startsWith("石と鰄鱲\tイ]シト#ヌペ]ラ");
  }

  @ParameterizedTest
  @CsvSource({
    "イシガ, 10, 3 morae",
    "石が, 100, character 1",
    "イシガ, 102, 1 (high)",
    "イシガ, ア]メガ, not those",
    "イ]シガ, 100, not in both",
    "、, 1, no kana"
  })
  void namesWhatIsWrong(String kana, String pitch, String message) {
    Outcome.of("decode", kana, "--pitch", pitch).assertFailed(1, message);
  }

  @Test
  void refusesMoreThanItsLimit() {
    Outcome.of("decode", "ア".repeat(501)).assertFailed(1, "500 morae");
    Outcome.of("decode", "アメ", "--score", "gold.tsv").assertFailed(2, "takes no kana");
  }

  @Test
  void decodesEachLineWithItsOwnPitch() {
    assertThat(Outcome.fed("あめがふる\t10010\nイ[シ]ガ#ア]ル\n", "decode", "-n", "1"))
        .isEqualTo(new Outcome(0, "雨が降る\tア]メガ#フ]ル\t10010\n\n石がある\tイシ]ガ#ア]ル\t01010\n", ""));
    Outcome.fed("あめ\nあめ\t100\n", "decode").assertFailed(1, "2 morae", "standard input:2");
    Outcome.fed("あめ\t10\n", "decode", "--pitch", "01").assertFailed(1, "not in both");
  }

  @ParameterizedTest
  @ValueSource(strings = {"あめがふる,10010", "\"あめが,ふる\";\"HLLHL\"", "\"あめがふる\"\t\"10010\""})
  void readsALineAsASpreadsheetSavesIt(String line) {
    assertThat(Outcome.fed(line, "decode", "-n", "1").out()).isEqualTo("雨が降る\tア]メガ#フ]ル\t10010\n");
  }

  @Test
  void writesOneObjectForEachLine() {
    assertThat(
            Outcome.fed("あめがふる\n\n", "decode", "--pitch", "10010", "-n", "1", "-f", "json").out())
        .isEqualTo(
            """
            {"text":"あめがふる","candidates":[{"text":"雨が降る","prosody":"ア]メガ#フ]ル","pitch":"10010","misses":0}]}
            {"text":"","candidates":[]}
            """);
  }

  @Test
  void theLexiconSaysWhichKanaAreNotSaidAsWritten() throws IOException {
    assertThat(Outcome.of("decode", "わたしは").out()).startsWith("私は\t");
    Files.writeString(folder.resolve("irregular-kana.tsv"), "written\tsaid\tuse\nへ\tエ\tfinal\n");
    assertThat(Outcome.of("decode", "わたしは", "--lexicon", folder.toString()).out())
        .isNotEmpty()
        .doesNotContain("ワタシワ");
  }

  @Test
  void scoresAndCountsLabelledText() throws IOException {
    for (String set : List.of("jsut", "rohan", "readings")) {
      Files.writeString(
          Files.createDirectory(folder.resolve(set)).resolve("train.tsv"),
          set.equals("readings") ? "1\t雨 あめ\tが が\n" : "1\t雨が降る。\t^ア]メガ#フ]ル$\n");
    }
    assertThat(Outcome.of("decode", "--score", folder.resolve("jsut/train.tsv").toString()).out())
        .contains("2 of 2 phrases")
        .containsPattern("with pitch\t.*\t100.00%");
    assertThat(
            Outcome.of(
                    "train",
                    "words",
                    "--data",
                    folder.toString(),
                    "-o",
                    folder.resolve("words.model").toString())
                .out())
        .contains("4 words, 6 pairs");
  }
}
