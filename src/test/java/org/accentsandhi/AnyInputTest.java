package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every text, however odd. */
class AnyInputTest {
  private static final List<String> FRAGMENTS =
      List.of(
          "猫が",
          "東京都",
          "食べた",
          "です",
          "お",
          "を",
          "々",
          "ゝ",
          "𠮷野家",
          "髙﨑",
          "蠡竈",
          "あと押し",
          "ヴァヌギョ",
          "ぬぽぽった",
          "😀",
          "👨‍👩‍👧",
          "🇯🇵",
          "❤️",
          "https://example.com/a?b=1#c",
          "iPhone",
          "NHK",
          "é",
          "ß",
          "İ",
          "한글",
          "ﷺ",
          "㍿",
          "㌔",
          "½",
          "①",
          "Ⅻ",
          "٣",
          "ー",
          "ッ",
          "っ",
          "ゃ",
          "ン",
          "ｶﾞｯｺｰ",
          "ﾞ",
          "゛",
          "\u0301",
          "\u3099",
          "\u200B",
          "\uFEFF",
          "\0",
          "\t",
          "\n",
          "\r",
          "\u001B",
          "\u0085",
          "\u2028",
          "\uD83D",
          "\uDE00",
          " ",
          "　",
          "。",
          "、",
          "？",
          "?",
          "!",
          "…",
          "「",
          "」",
          "(",
          "・",
          "/",
          "-",
          "〜",
          ":",
          ".",
          ",",
          "%",
          "¥",
          "$",
          "+",
          "0",
          "1",
          "３",
          "2024",
          "十",
          "万",
          "〇",
          "第",
          "本",
          "日",
          "月",
          "円",
          "分の",
          "km",
          "C++",
          "3M",
          "百合",
          "虎杖悠仁",
          "五条 悟",
          "ズモっ",
          "遊ん",
          "(^^)");

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> fragment = Arbitraries.of(FRAGMENTS);
    return Arbitraries.frequencyOf(
            Tuple.of(60, fragment),
            Tuple.of(4, Arbitraries.strings().all().ofMaxLength(3)),
            Tuple.of(1, fragment.map(part -> part.repeat(150))))
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 300)
  void everyAnalysisIsWellFormed(@ForAll("texts") String text) {
    List.of(Shared.RULES, Shared.MARKED, Shared.USER).forEach(sandhi -> check(sandhi, text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"あ", "ア", "ー", "ッ", "ｱ", "7", "九", "a", "😀", "\u0301", "/", "鬱", "の"})
  void aThousandOfOneCharacterAreWellFormed(String character) {
    check(Shared.RULES, character.repeat(1000));
    check(Shared.MARKED, "猫" + character.repeat(400) + "が");
  }

  @Property(tries = 3)
  void manyThreadsAgree(@ForAll("batches") List<String> texts) {
    List<Analysis> alone = texts.stream().map(Shared.USER::analyze).toList();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      Stream.generate(
              () ->
                  CompletableFuture.supplyAsync(
                      () -> texts.stream().map(Shared.USER::analyze).toList(), threads))
          .limit(6)
          .toList()
          .forEach(result -> assertThat(result.join()).isEqualTo(alone));
    } finally {
      threads.shutdown();
    }
  }

  @Provide
  Arbitrary<List<String>> batches() {
    return texts().list().ofSize(15);
  }

  @Test
  void aMarkAmongSymbolsIsStillPunctuation() {
    assertThat(Shared.prosody(Shared.RULES, "猫😀。犬😀⁉"))
        .isEqualTo(Shared.prosody(Shared.RULES, "猫。犬？"));
  }

  @Test
  void aQuestionMarkCountsAfterAPieceCut() {
    assertThat(Shared.prosody(Shared.RULES, "本当" + "…".repeat(400) + "?")).endsWith("?$");
  }

  @ParameterizedTest
  @ValueSource(strings = {"猫ーー", "すごいーー", "行くぞぉぉ", "学校ッ", "東京ー"})
  void strayKanaStayWithTheirWord(String text) {
    assertThat(Shared.RULES.analyze(text).getPhrases()).hasSize(1);
  }

  @Test
  void whatCannotBeReadIsFlaggedAndShown() {
    Analysis analysis = Shared.RULES.analyze("😀。猫\u001B");
    assertThat(analysis.getWords())
        .filteredOn(Word::isUnreadable)
        .extracting(Word::getText)
        .containsExactly("😀", "\u001B");
    assertThat(Format.PITCH.render(analysis)).endsWith("\nunreadable: 😀 <U+001B>");
  }

  private static void check(Sandhi sandhi, String text) {
    Analysis analysis = sandhi.analyze(text);
    int at = 0;
    for (Word word : analysis.getWords()) {
      assertThat(word.getStart()).isEqualTo(at);
      assertThat(word.getText()).isEqualTo(text.substring(at, word.getEnd()));
      at = word.getEnd();
      assertThat(
              at > 0
                  && at < text.length()
                  && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
          .as("a surrogate pair is split at %d", at)
          .isFalse();
    }
    assertThat(at).isEqualTo(text.length());
    checkPhrases(analysis);
    assertThat(sandhi.trace(text).getAnalysis()).isEqualTo(analysis);
    for (Format format : Format.values()) {
      String rendered = format.render(analysis);
      if (format != Format.PITCH && format != Format.HTS) {
        assertThat(rendered).as("%s", format).doesNotContain("\n", "\r");
      }
    }
  }

  private static void checkPhrases(Analysis analysis) {
    int at = 0;
    for (Phrase phrase : analysis.getPhrases()) {
      assertThat(phrase.getStart()).isGreaterThanOrEqualTo(at);
      at = phrase.getEnd();
      assertThat(phrase.getText()).isEqualTo(analysis.getText().substring(phrase.getStart(), at));
      assertThat(phrase.getNucleus()).isBetween(0, phrase.getMorae().size());
      assertThat(
              phrase.getMorae().stream()
                  .map(mora -> mora.isHigh() ? "H" : "L")
                  .collect(Collectors.joining()))
          .matches("L|L?H+L*");
    }
  }
}
