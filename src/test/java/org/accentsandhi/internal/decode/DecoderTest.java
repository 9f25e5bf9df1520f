package org.accentsandhi.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.accentsandhi.Shared;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.Table;
import org.accentsandhi.internal.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderTest {
  private static final Decoder DECODER = new Decoder(Shared.RULES);

  private static List<String> texts(String kana, String pitch, int limit) {
    return DECODER.decode(DECODER.hear(kana, pitch), limit).stream().map(Candidate::text).toList();
  }

  @Test
  void thePitchOfThePaperRulesOutTheStone() {
    assertThat(texts("イシガカタイ", "100010", 5)).anyMatch(text -> text.matches("意[思志].*"));
    assertThat(texts("イシガカタイ", "100010", 100)).noneMatch(text -> text.contains("石"));
  }

  @ParameterizedTest
  @CsvSource({
    "イシガカタイ, 010010, 石が",
    "イシガカタイ, 010011, 石が",
    "イシガカタイ, 010000, 石が",
    "いしがかたい, LHL LHL, 石が",
    "いしがかたい, イ[シ]ガ#カ[タ]イ, 石が",
    "^イ[シ]ガ#カ[タ]イ$, , 石が",
    "ｲｼｶﾞｶﾀｲ, ０１００１０, 石が",
    "わたしはがっこうへいきます, , 私は学校へ行きます",
    "ワタシワガッコーエイキマス, , 私は学校へ行きます",
    "あめがふる, 10010, 雨が降る",
    "はなはあかい, ハ[ナ]ワ#ア[カイ, 花は",
    "サ]ンボンノ#エンピツ, , 三本の鉛筆"
  })
  void putsFirst(String kana, String pitch, String start) {
    assertThat(texts(kana, pitch, 1).get(0)).startsWith(start);
  }

  @ParameterizedTest
  @CsvSource({
    "イ]シガ#カタ]イ, 100010",
    "イ]シガカ[タ]イ, 100010",
    "イ]シガカタ]イ, 10??10",
    "^サクラ, 011",
    "サクラ, ???",
    "キョ]ー_ヒ]ガ, 1010"
  })
  void readsMarksAsLevels(String marked, String levels) {
    assertThat(DECODER.hear(marked, null).pitch()).isEqualTo(levels);
  }

  @Test
  void tellsHomophonesApart() {
    Path file = Path.of("tests-data/decoding/homophones.tsv");
    List<Row> rows =
        Table.parse(
            file.toString(),
            TextFiles.read(file, UTF_8),
            List.of("text", "kana", "pitch", "rival"));
    List<String> missed = new ArrayList<>();
    int first = 0;
    for (Row row : rows) {
      List<String> found = texts(row.get("kana"), row.get("pitch"), 5);
      int rank = found.indexOf(row.get("text"));
      first += rank == 0 ? 1 : 0;
      if (rank < 0 || found.subList(0, rank).contains(row.get("rival"))) {
        missed.add(row.get("text") + found);
      }
    }
    System.out.printf("homophones: %d, first %d, missed %s%n", rows.size(), first, missed);
    assertThat(rows).hasSizeGreaterThanOrEqualTo(50);
    assertThat(missed).hasSizeLessThanOrEqualTo(rows.size() / 10);
  }

  @Test
  void settlesALongInputPhraseByPhrase() {
    assertThat(texts("アメガフルイシガアル".repeat(8), "1001001010".repeat(8), 1))
        .containsExactly("雨が降る石がある".repeat(8));
  }

  @Test
  void anyKanaGetACandidateOfTheirLength() {
    Random random = new Random(7);
    String letters = "アイウオカシツテノハヘヲンッーャョヴヶヰ";
    for (int i = 0; i < 40; i++) {
      String kana =
          random
              .ints(1 + random.nextInt(20), 0, letters.length())
              .mapToObj(at -> letters.substring(at, at + 1))
              .collect(Collectors.joining());
      String pitch =
          random
              .ints(Sound.split(kana).size(), 0, 2)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining());
      assertThat(DECODER.decode(DECODER.hear(kana, pitch), 3))
          .as(kana)
          .isNotEmpty()
          .allMatch(candidate -> candidate.pitch().length() == pitch.length());
    }
  }

  @Test
  void theStatisticsSurviveTheirFileAndOneOfVersion1Opens(@TempDir Path folder) throws IOException {
    WordCounts counts =
        new WordCounts(
            List.of(Term.EDGE, new Term("雨", "ame", "名詞", "")),
            List.of(Map.of(1, 3), Map.of(0, 2, 1, 1)));
    assertThat(WordCounts.load(Files.write(folder.resolve("m"), counts.toFile())))
        .isEqualTo(counts);
    assertThat(WordCounts.load(Path.of("tests-data/models/words-1.model"))).isEqualTo(counts);
  }
}
