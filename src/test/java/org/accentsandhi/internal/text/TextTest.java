package org.accentsandhi.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({"ｶﾞｽ, ガス, 0 2 3", "か゛き, がき, 0 2 3", "㌔は, キロは, 0 0 1 2", "Ａ𠮷, A𠮷, 0 1 1 3"})
  void normalisedTextKnowsItsOrigins(String source, String text, String origins) {
    MappedText mapped = MappedText.normalise(source, 0, source.length());
    assertThat(mapped.getText()).isEqualTo(text);
    assertThat(IntStream.rangeClosed(0, mapped.length()).mapToObj(at -> "" + mapped.origin(at)))
        .containsExactly(origins.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"雨だ。晴れだ。, 3", "「雨？！」と言う, 8", "雨？！晴れ, 3", "雨だ, 2"})
  void aPieceEndsWithItsSentence(String text, int end) {
    assertThat(Pieces.end(text, 0)).isEqualTo(end);
  }

  @Test
  void aLongSentenceIsCutAfterPunctuation() {
    assertThat(Pieces.end("猫が".repeat(100) + "、" + "犬が".repeat(100), 0)).isEqualTo(201);
  }

  @ParameterizedTest
  @ValueSource(strings = {"あ", "𠮷", "😀", "1", "。"})
  void unbrokenTextIsCutBetweenCharacters(String character) {
    String text = "a" + character.repeat(1000);
    int end = Pieces.end(text, 0);
    assertThat(end).isBetween(1, Pieces.LONGEST);
    assertThat(Character.isLowSurrogate(text.charAt(end))).isFalse();
  }
}
