package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeechFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          コ[ンニチワ          | ^ k o [ N n i ch i w a $        | コンニチワ'
          ハ]シヲ#モ]ツ?       | ^ h a ] sh i o # m o ] ts u ?   | ハ'シオ/モ'ツ？
          キ[_キ[#ハ[シ]       | ^ k i _ k i # h a [ sh i $      | キ'、キ'/ハシ'
          ネ]コ?_キョ]ー       | ^ n e ] k o _ ky o ] o $        | ネ'コ？、キョ'オ
          ン[ー#ア]ッ          | ^ N [ N # a ] cl $              | ンン'/ア'ッ
          フュ[クィヂャヅヰホゥ | ^ hy u [ k i j a z u i h o $    | ヒュキジャズイホ'
          ""                   | ""                              | ""
          """)
  void espnetAndKana(String prosody, String espnet, String kana) {
    Analysis analysis = Format.PROSODY.parse(prosody);
    assertThat(Format.ESPNET.render(analysis)).isEqualTo(espnet);
    assertThat(Format.KANA.render(analysis)).isEqualTo(kana);
  }

  @Test
  void everyPairOfKanaHasASpellingWithAsManyMorae() {
    for (char first = 'ァ'; first <= 'ヶ'; first++) {
      for (char second : "ァィゥェォャュョヮー".toCharArray()) {
        Analysis given = Format.PROSODY.parse("" + first + second);
        String kana = Format.KANA.render(given);
        assertThat(kana).doesNotContain("ー");
        assertThat(Format.KANA.parse(kana).getPhrases().get(0).getMorae())
            .hasSameSizeAs(given.getPhrases().get(0).getMorae());
      }
    }
  }

  @Test
  void voicevoxHasTheEnginesFields() throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(Format.VOICEVOX.render(Format.KANA.parse("_キク'、ア'ン？")));
    assertThat(json.at("/0/moras/0"))
        .hasToString(
            "{\"text\":\"キ\",\"consonant\":\"k\",\"consonant_length\":0,\"vowel\":\"I\",\"vowel_length\":0,\"pitch\":0}");
    assertThat(json.findValuesAsText("accent")).containsExactly("2", "1");
    assertThat(json.findValuesAsText("is_interrogative")).containsExactly("false", "true");
    assertThat(json.at("/0/pause_mora/vowel").asText()).isEqualTo("pau");
    assertThat(json.at("/1/pause_mora").isNull()).isTrue();
    assertThat(json.at("/1/moras/1/consonant").isNull()).isTrue();
    assertThat(Format.VOICEVOX.render(Shared.RULES.analyze("…"))).isEqualTo("[]");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"箸, ハ'シ, ^は!し", "橋, ハシ', ^はし!", "東京, トーキョー, ^とーきょー"})
  void ssmlKeepsAFinalNucleusApartFromFlat(String word, String amazon, String google) {
    Analysis analysis = Shared.RULES.analyze("「" + word + "」");
    String shape = "<speak>「<phoneme alphabet=\"%s\" ph=\"%s\">" + word + "</phoneme>」</speak>";
    assertThat(Format.SSML.render(analysis)).isEqualTo(shape, "x-amazon-pron-kana", amazon);
    assertThat(Format.SSML_GOOGLE.render(analysis)).isEqualTo(shape, "yomigana", google);
  }
}
