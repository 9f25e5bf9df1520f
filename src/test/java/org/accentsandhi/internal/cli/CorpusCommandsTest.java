package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusCommandsTest {
  private static final String GOLD = "a\t経済界が動く\tケーザイカイガ#ウゴ]ク\nb\t芸能界だ\tゲーノ]ーカイダ\nc\t雨だ\tア]メダ\n";
  private static final String RULE =
      """
      package mine;
      import org.accentsandhi.facts.*;
      rule "mine.flat"
      when $j : Join(link == Link.COMPOUND, word.text == "界")
      then $j.prefer(0);
      end
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void evalReportsEveryEngine() throws IOException {
    assertThat(Outcome.of("eval", file("gold.tsv", GOLD), "--threads", "2").out())
        .containsPattern("rules +of +hybrid +of +crf")
        .containsPattern("phrase +75.00 +4")
        .contains("hybrid: expected calibration error");
  }

  @Test
  void evalListsErrorsAndRules() throws IOException {
    String gold = file("gold.tsv", GOLD);
    assertThat(Outcome.of("eval", gold, "--engine", "rules", "--errors", "--by-rule").out())
        .contains("a 経済界が動く", "rules   ケーザ]イカイガ#ウゴ]ク", "never")
        .doesNotContain("雨だ");
    assertThat(Outcome.of("eval", gold, "--engine", "rules", "--errors", "-f", "json").out())
        .hasLineCount(1)
        .contains("\"phrase\":75.00", "\"errors\":[{\"id\":\"a\"");
  }

  @Test
  void badInputAndUsageAreNamed() throws IOException {
    Outcome.of("eval", file("bad.tsv", GOLD + "雨だ\n")).assertFailed(1, "bad.tsv:4");
    Outcome.of("eval", "gold.tsv", "--engine", "crf", "--by-rule").assertFailed(2, "--by-rule");
    Outcome.of("review", "missing.txt").assertFailed(1, "missing.txt: no such file");
    Outcome.of("review", "--engine", "rules", "雨").assertFailed(2, "no confidence");
    Outcome.of("review", "--limit", "0", "雨").assertFailed(2, "--limit");
  }

  @Test
  void compareMarksTheAnswerThatStandsAlone() throws IOException {
    String rule = file("mine.drl", RULE);
    assertThat(Outcome.of("compare", "--add-rules", rule, "--differing", "雨だ", "経済界が").out())
        .isEqualTo(
            """
            line 2      rules             hybrid            crf
            経済界が    ケーザイカイガ    ケーザイカイガ  * ケーザ]イカイガ
            """);
    assertThat(Outcome.fed("雨だ\n\n", "compare", "-f", "json").out())
        .hasLineCount(2)
        .contains("\"differs\":false", "\"crf\":\"^ア]メダ$\"");
  }

  @Test
  void diffTellsWhatARuleMendsAndBreaks() throws IOException {
    assertThat(
            Outcome.of(
                    "rules", "diff", "--add-rules", file("mine.drl", RULE), file("gold.tsv", GOLD))
                .out())
        .contains(
            "1: 経済界が動く  mends 1",
            "経済界が  ケーザ]イカイガ → ケーザイカイガ  mine.flat",
            "2: 芸能界だ  breaks 1",
            "lines: 3, changed: 2, labelled: 3, phrases mended: 1, broken: 1")
        .containsPattern("mine.flat +2 +1 +1")
        .doesNotContain("雨だ");
  }

  @Test
  void diffBlamesARuleThatWasRemovedFromTheBase() throws IOException {
    String base = folder.resolve("base").toString();
    Outcome.of("rules", "export", base);
    file("base/mine.drl", RULE);
    assertThat(Outcome.of("rules", "diff", "--base", base, "-f", "json", "経済界が", "雨だ").out())
        .hasLineCount(2)
        .contains("\"before\":\"ケーザイカイガ\"", "\"rules\":[{\"rule\":\"mine.flat\",\"changed\":1");
  }

  @Test
  void reviewKeepsTheLeastSurePhrasesInOrder() {
    List<String> lines = List.of("雨だ", "", "その方が大きく動いた", "新しい情報処理技術を学んでいる");
    Sandhi hybrid = Shared.RULES.withEngine(Engine.HYBRID);
    List<String> expected =
        IntStream.range(0, lines.size())
            .boxed()
            .flatMap(
                i ->
                    hybrid.analyze(lines.get(i)).getPhrases().stream()
                        .map(phrase -> Map.entry(i + 1, phrase.getConfidence().orElseThrow())))
            .sorted(Map.Entry.comparingByValue())
            .limit(3)
            .map(doubt -> "{\"line\":" + doubt.getKey() + ",\"confidence\":" + doubt.getValue())
            .toList();
    assertThat(
            Outcome.fed(String.join("\n", lines), "review", "--limit", "3", "-f", "json")
                .out()
                .lines())
        .map(line -> line.substring(0, line.indexOf(",\"text\"")))
        .isEqualTo(expected);
  }
}
