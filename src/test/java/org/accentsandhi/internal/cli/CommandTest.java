package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.format.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  @TempDir Path folder;

  @Test
  void saysOnceThatSomethingWasUnreadable() {
    Outcome outcome =
        Outcome.of(
            "-f", "prosody", "--user-dict", "tests-data/user-dictionaries/ours.tsv", "六花😀", "😀");
    assertThat(outcome.out().lines()).hasSize(2).first().isEqualTo("^リ]ッカ$");
    assertThat(outcome.err()).containsOnlyOnce("could not read \"😀\"");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void givesOneLineForEachLine() {
    assertThat(Outcome.fed((char) 0xFEFF + "箸が\r\n\n。\n橋が", "-f", "prosody"))
        .isEqualTo(new Outcome(0, "^ハ]シガ$\n\n\n^ハ[シ]ガ$\n", ""));
  }

  @Test
  void drawsEachArgumentByDefault() {
    assertThat(Outcome.of("箸が", "端が").out()).isEqualTo("箸が\n__\nハ\\シガ\n\n端が\n  ____\nハシガ\n");
  }

  @Test
  void takesBoundariesFromSlashes() {
    Outcome run = Outcome.of("-f", "prosody", "--engine", "rules", "--boundaries", "marked", "猫/が");
    assertThat(run.out()).startsWith("^ネ]コ#ガ");
  }

  @Test
  void threadsKeepTheOrder() throws IOException {
    List<String> lines = IntStream.range(0, 400).mapToObj(n -> "猫が".repeat(n % 7) + "歩く").toList();
    Path file = Files.write(folder.resolve("in.txt"), lines);
    assertThat(Outcome.of("-f", "json", "--threads", "3", "-i", file.toString()).out().lines())
        .isEqualTo(lines.stream().map(Sandhi.create()::analyze).map(Format.JSON::render).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "svg", "html", "voicevox"})
  void aLongLineIsStreamedInItsPlace(String name) {
    List<String> lines = List.of("雨", "箸を" + " ".repeat(Printable.SHORT_TEXT) + "持つ", "桜");
    Format format = Format.valueOf(name.toUpperCase(Locale.ROOT));
    assertThat(Outcome.fed(String.join("\n", lines), "-f", name, "--threads", "2").out().lines())
        .isEqualTo(lines.stream().map(Sandhi.create()::analyze).map(format::render).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3"})
  void answersBeforeItWaitsForMore(String threads) {
    StringWriter flushed = new StringWriter();
    StringBuilder seenWhileWaiting = new StringBuilder();
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            seenWhileWaiting.append(flushed);
            return -1;
          }
        };
    InputStream first = new ByteArrayInputStream("箸が\n".getBytes(StandardCharsets.UTF_8));
    Terminal terminal =
        new Terminal(
            new SequenceInputStream(first, waiting),
            new BufferedWriter(flushed),
            new PrintWriter(new StringWriter()),
            Style.PLAIN,
            false,
            null);
    Main.run(terminal, "-f", "prosody", "--threads", threads);
    assertThat(seenWhileWaiting).hasToString("^ハ]シガ$\n");
  }

  @Test
  void refusesALineThatNeverEnds() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }
        };
    Outcome.of(endless, null).assertFailed(1, "standard input:1", "1,000,000");
  }

  @Test
  void namesTheLineOfABadByteAfterAnsweringThoseBefore() {
    InputStream in = new ByteArrayInputStream(new byte[] {'\n', '\n', (byte) 0x82, '\n'});
    Outcome run = Outcome.of(in, null, "-f", "prosody", "--threads", "2");
    run.assertFailed(1, "standard input:3", "0x82", "UTF-8");
    assertThat(run.out()).isEqualTo("\n\n");
  }

  @ParameterizedTest
  @CsvSource({
    "-i missing.txt, 1, missing.txt: no such file",
    "-i rules, 1, is a folder",
    "--rules missing 猫, 1, missing: no such",
    "--lexicon missing 猫, 1, missing: no such",
    "rules list missing, 1, no rule",
    "--colour, 2, Unknown option",
    "-f morse, 2, ssml-google",
    "--threads 0, 2, --threads takes",
    "-i in.txt 猫, 2, not both",
    "-f json trace 猫, 2, go after",
    "rules, 2, list",
    "rules export, 2, DIR"
  })
  void explainsWhatIsWrong(String args, int status, String message) {
    Outcome run = Outcome.of(args.split(" "));
    run.assertFailed(status, message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void showsAStackTraceOnRequest() {
    assertThat(Outcome.of("trace", "--debug", "-i", "missing.txt").err()).contains("\tat ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "trace", "rules", "rules list", "rules check", "rules export"})
  void everyCommandHasHelpWithExamples(String command) {
    Outcome run = Outcome.of((command + " --help").strip().split(" "));
    assertThat(run.out()).contains("Examples:", "  sandhi " + command);
    assertThat(run.status()).isZero();
  }

  @Test
  void tracesForPeople() {
    assertThat(Outcome.of("trace", "--engine", "rules", "経済界").out())
        .contains("ケ]ーザイ + ", "→ ケーザ]イカイ", "(then moved)")
        .containsPattern("move +ケーザ]イカイ +shift.diphthong +rules/shifts.drl:\\d+")
        .doesNotContain("default.reading");
  }

  @Test
  void tracesAsJson() throws IOException {
    Outcome run = Outcome.of("trace", "--engine", "rules", "-f", "json", "経済界が動く");
    JsonNode decisions = new ObjectMapper().readTree(run.out()).get("decisions");
    assertThat(decisions.findValuesAsText("kind")).containsOnly("reading", "boundary", "nucleus");
    for (JsonNode decision : decisions) {
      assertThat(decision.get("by").asText()).isEqualTo("rule");
      assertThat(decision.get("proposals").findValues("outcome")).contains(decision.get("chosen"));
    }
  }

  @Test
  void completionKnowsCommandsOptionsAndFormats() {
    assertThat(Outcome.of("completion").out())
        .contains("complete -F", "trace", "--add-rules", "prosody");
  }
}
