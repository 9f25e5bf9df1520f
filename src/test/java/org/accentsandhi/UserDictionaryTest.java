package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserDictionaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      百合が ユ]リガ
      一二三が ヒ]フミガ
      C++が シープラプラガ
      Ｃ＋＋が シープラプラガ
      ３Ｍが スリーエ]ムガ
      (^^) ニ]コニコ
      10、3M、2、京都 ジュ]ー_スリーエ]ム_ニ_ミヤコ
      Goが ゴ]ーガ
      京都が ミヤコガ
      六花が リ]ッカガ
      六花亭が ロッカテーガ
      虎杖悠仁が イタ]ドリ#ユ]ージガ
      五条　悟が ゴジョー#サ]トルガ
      凪沙が ナギサ]ガ
      凪沙の ナギサノ
      凪沙大学 ナギサダ]イガク
      記念凪沙 キネンナ]ギサ
      関東鯖が カントーサバガ
      桜が サ]クラガ
      学校が ガ]ッコーガ
      遊んだ アソ]ンダ
      遊ばない アソバ]ナイ
      ズモった ズモ]ッタ
      ズモります ズモリマ]ス
      ズモろう ズモロ]ー
      ゾネらない ゾネラ]ナイ
      ヌペかった ヌ]ペカッタ
      GNUが グヌ]ーガ
      東雲絵名が シノノメ#エ]ナガ
      ドベった ドベ]ッタ
      w3cが ダブサンガ
      月見里が ヤマ]ナシガ
      """)
  void entriesApplyAndTakePartInSandhi(String text, String expected) {
    assertThat(Shared.prosody(Shared.USER, text).replaceAll("[\\^$\\[]", "")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"東京都に住む", "ミクロンの", "Googleで", "13Mの", "1.3Mの", "3MBの", "千百合", "一二三四"})
  void anEntryLeavesLongerWordsAndRunsWhole(String text) {
    assertThat(Shared.USER.analyze(text)).isEqualTo(Shared.RULES.analyze(text));
  }

  @Test
  void listedVariantsAreAlternatives() {
    assertThat(Shared.USER.analyze("桜が").getPhrases().get(0).getAlternatives())
        .extracting(Alternative::getNucleus)
        .containsExactly(2);
  }

  @Test
  void theTraceNamesTheRules() {
    assertThat(
            Shared.USER.trace("虎杖悠仁").getDecisions().stream()
                .flatMap(decision -> decision.getProposals().stream())
                .map(proposal -> proposal.getRule().getName()))
        .contains("user.reading", "user.accent", "user.boundary");
  }

  @Test
  void anUnknownPartOfSpeechIsReportedWithItsLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.tsv"), "\n六花\tリッカ\t1\tnuon\n");
    assertThatThrownBy(() -> Sandhi.builder().userDictionary(file).build())
        .hasMessageContainingAll("mine.tsv:2:", "nuon");
  }
}
