package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
  @ParameterizedTest
  @CsvSource({
    "水を/マレーシアから, ^ミ[ズヲ#マ[レ]ーシアカラ$",
    "橋, ^ハ[シ$",
    "木, ^キ[$",
    "猫？犬が、歩く？, ^ネ]コ?_イ[ヌ]ガ_ア[ル]ク?$",
    "…, ''"
  })
  void prosody(String text, String expected) {
    assertThat(Shared.prosody(Shared.MARKED, text)).isEqualTo(expected);
  }

  @Test
  void pitchLinesUpWideAndNarrowCharacters() {
    assertThat(Format.PITCH.render(Shared.MARKED.analyze("ｶﾒﾗと/橋,桜")).lines())
        .containsExactly(
            "ｶﾒﾗと/     橋,    桜", //
            "__           __     ____",
            "カ\\メラト  ハシ\\  サクラ");
  }

  @Test
  void pitchWrapsBetweenPhrases() {
    assertThat(Format.PITCH.render(Shared.MARKED.analyze("桜が/".repeat(9))).lines()).hasSize(7);
  }

  @Test
  void jsonHoldsTheWholeAnalysis() throws IOException {
    JsonNode json = new ObjectMapper().readTree(Format.JSON.render(Shared.RULES.analyze("\"机が？")));
    assertThat(json.get("text").asText()).isEqualTo("\"机が？");
    assertThat(json.at("/phrases/0/reading").asText()).isEqualTo("ツクエガ");
    assertThat(json.at("/phrases/0/question").asBoolean()).isTrue();
    assertThat(json.at("/phrases/0/morae/0"))
        .hasToString("{\"text\":\"ツ\",\"high\":false,\"devoiced\":true}");
    assertThat(json.at("/words/1/partOfSpeech").asText()).isEqualTo("noun");
    assertThat(json.at("/words/1/start").asInt()).isEqualTo(1);
  }
}
