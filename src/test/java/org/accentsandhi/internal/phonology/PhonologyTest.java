package org.accentsandhi.internal.phonology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhonologyTest {
  @ParameterizedTest
  @CsvSource({"キャッチャー, キャ ッ チャ ー", "ヴァイオリン, ヴァ イ オ リ ン", "ャア, ャ ア", "ンャ, ン ャ"})
  void aSmallKanaJoinsTheLetterBefore(String kana, String morae) {
    assertThat(Sound.split(kana)).extracting(Sound::text).containsExactly(morae.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"シ, sh, i", "キュ, ky, u", "ティ, t, i", "ファ, f, a", "ウォ, w, o", "ヲ, '', o"})
  void aMoraHasItsPhonemes(String kana, String consonant, char vowel) {
    assertThat(Sound.split(kana)).containsExactly(new Sound(kana, consonant, vowel));
  }

  @ParameterizedTest
  @CsvSource({"0, LHHH", "1, HLLL", "2, LHLL", "3, LHHL", "4, LHHH"})
  void theNucleusGivesThePitch(int nucleus, String pattern) {
    assertThat(IntStream.rangeClosed(1, 4).mapToObj(at -> Pitch.isHigh(at, nucleus) ? "H" : "L"))
        .containsExactly(pattern.split(""));
  }

  @ParameterizedTest
  @CsvSource({
    "^セ[ンセ]ーヲ$, センセ]イオ, true",
    "ハシ], ハシ, true",
    "ア]メ_フ]ル?, ア]メ#フ]ル, true",
    "ハ]シ, ハシ|ハ]シ, true",
    "ハ]シ, ハシ, false",
    "アメ#ガ, アメガ, false",
    "キャク, キヤク, false"
  })
  void prosodyIsComparedAsHeard(String notation, String answers, boolean alike) {
    assertThat(Prosody.matches(notation, answers)).isEqualTo(alike);
  }

  @Test
  void onlyKanaChangeScript() {
    assertThat(Kana.toKatakana("ゔぁー猫a")).isEqualTo("ヴァー猫a");
    assertThat(Kana.toHiragana("ヴァー猫a")).isEqualTo("ゔぁー猫a");
  }
}
