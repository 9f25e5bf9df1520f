package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.internal.voice.Sung;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListenCommandTest {
  @TempDir Path folder;

  private String clip(String name, String kana, String tones) throws IOException {
    return Files.write(folder.resolve(name), Sung.wav(kana, tones)).toString();
  }

  @Test
  void ranksTheTypesAndWritesThemInOrder() throws IOException {
    Path audio = folder.resolve("heard");
    Outcome outcome =
        Outcome.of(
            "listen", clip("a.wav", "アメ", "HL"), "--reading", "あめ", "--audio", audio.toString());
    assertThat(outcome.out()).matches("1\tア]メ\t[01]\\.\\d+\n0\tアメ\t0\\.\\d+\n");
    assertThat(outcome.err()).contains("flat (0) and final accent (2) sound alike", "--ga");
    assertThat(
            Outcome.of("listen", audio.resolve("02-type-0.wav").toString(), "--reading", "アメ")
                .out())
        .startsWith("0\t");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"# Monday⏎1.wav,飴,あめ", "My clips⏎\"1.wav\";飴;アメ", "Reading,Path⏎アメ,1.wav"})
  void readsAListAsASpreadsheetSavesIt(String rows) throws IOException {
    clip("1.wav", "アメ", "HL");
    Path list = Files.writeString(folder.resolve("list.csv"), rows.replace("⏎", "\r\n"));
    assertThat(Outcome.of("listen", "--list", list.toString()))
        .isEqualTo(new Outcome(0, "\n1 0\n", ""));
  }

  @Test
  void aBadRowKeepsItsLine() throws IOException {
    clip("1.wav", "アメ", "HL");
    clip("2.wav", "アメ", "LH");
    Path list =
        Files.writeString(
            folder.resolve("list.tsv"),
            "1.wav\t飴\tアメ\t0\nnone.wav\t雨\tアメ\n\n2.wav\t雨\n2.wav\t雨\tアメ\n");
    Outcome outcome = Outcome.of("listen", "--list", list.toString());
    assertThat(outcome.out()).isEqualTo("1 0\n\n\n\n0 1\n");
    outcome.assertFailed(
        1, "list.tsv:2: ", "none.wav: no such file", "list.tsv:4: the column reading");
  }

  @ParameterizedTest
  @CsvSource({"y,,2", "r;what;n;n;n;y,,2", "9;１,,1", ",best,2", ",0,0"})
  void registersThePickedType(String answers, String pick, int type) throws IOException {
    Path words = folder.resolve("words.tsv");
    List<String> args =
        new ArrayList<>(
            List.of(
                "listen",
                clip("a.wav", "ヤマガ", "LHL"),
                "--reading",
                "やま",
                "--ga",
                "--word",
                "山",
                "--user-dict",
                words.toString()));
    args.addAll(pick == null ? List.of() : List.of("--pick", pick));
    Outcome outcome =
        Outcome.fed(String.valueOf(answers).replace(';', '\n'), args.toArray(String[]::new));
    assertThat(outcome.status()).isZero();
    assertThat(Files.readString(words)).contains("山\tヤマ\t" + type);
  }

  @Test
  void registersNothingWithoutAnAnswer() throws IOException {
    Path words = folder.resolve("words.tsv");
    Outcome.of(
            "listen",
            clip("a.wav", "アメ", "HL"),
            "--reading",
            "アメ",
            "--word",
            "雨",
            "--user-dict",
            words.toString())
        .assertFailed(1, "--pick");
    assertThat(words).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "listen a.wav,--reading",
    "listen a.wav --list a.tsv,only ranks",
    "listen a.wav --reading ア --word 亜,--user-dict",
    "train voice --data d,-o FILE"
  })
  void explainsMisuse(String line, String message) {
    Outcome.of(line.split(" ", -1)).assertFailed(2, message);
  }

  @Test
  void trainsTheSameModelTwiceAndListensWithIt() throws IOException {
    Files.createDirectory(folder.resolve("voice"));
    String rows =
        clip("1.wav", "アメ", "HL") + "\t雨\tアメ\t1\n" + clip("2.wav", "アメ", "LH") + "\t飴\tアメ\t0\n";
    Path list = Files.writeString(folder.resolve("voice/dev.tsv"), rows);
    Files.writeString(folder.resolve("voice/train.tsv"), rows.repeat(4));
    for (String name : List.of("a.model", "b.model")) {
      assertThat(
              Outcome.of(
                      "train",
                      "voice",
                      "--data",
                      folder.toString(),
                      "-o",
                      folder.resolve(name).toString())
                  .out())
          .containsPattern("listen +2 +100.0")
          .contains("nearest neighbours");
    }
    assertThat(folder.resolve("a.model")).hasSameBinaryContentAs(folder.resolve("b.model"));
    assertThat(
            Outcome.of(
                    "listen",
                    "--list",
                    list.toString(),
                    "--model",
                    folder.resolve("a.model").toString())
                .out())
        .isEqualTo("1 0\n0 1\n");
  }
}
