package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PROSODY | はし]を ＃ もつ？     | ^ハ[シ]ヲ#モ[ツ?$
          PROSODY | ^ｶﾞ[]ｯｺｰ$            | ^ガ]ッコー$
          PROSODY | ^$                   | ""
          KANA    | きょ’ー／_キク'?、ア' | ^キョ]ー#キ[ク?_ア[$
          """)
  void readsWhatAPersonTypes(Format format, String line, String prosody) {
    assertThat(Format.PROSODY.render(format.parse(line))).isEqualTo(prosody);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PROSODY | ^ハ]シ]ヲ$  | 5 | a second ]
          PROSODY | ^]ハシ$     | 2 | expected a mora
          PROSODY | ^ハシ[ヲ$   | 4 | first mora
          PROSODY | ^ハ##シ$    | 4 | expected a mora
          PROSODY | ^ハ]シ橋$   | 5 | 橋
          PROSODY | ^ハ?シ$     | 4 | シ
          PROSODY | ^ハ$^シ$    | 4 | ^
          KANA    | ハシ/モ'ツ  | 3 | has no '
          KANA    | ハ'シ'      | 4 | a second '
          KANA    | ハ'シ、     | 5 | the end of the line
          KANA    | ホ'_ン      | 4 | no vowel
          KANA    | ハ橋'       | 2 | 橋
          """)
  void namesColumnAndCause(Format format, String line, int column, String cause) {
    assertThatThrownBy(() -> format.parse(line))
        .isInstanceOf(SandhiException.class)
        .hasMessageStartingWith("column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Provide
  Arbitrary<String> kanaLines() {
    Arbitrary<List<String>> morae =
        Arbitraries.of("ア", "キョ", "_シ", "ン", "ッ", "ファ", "ヴ", "_キュ")
            .list()
            .ofMinSize(1)
            .ofMaxSize(6);
    return Combinators.combine(
            morae, Arbitraries.integers().between(0, 5), Arbitraries.of("/", "、", "？/", "？、"))
        .as(
            (phrase, accent, end) -> {
              List<String> marked = new ArrayList<>(phrase);
              marked.add(accent % phrase.size() + 1, "'");
              return String.join("", marked) + end;
            })
        .list()
        .ofMaxSize(5)
        .map(phrases -> String.join("", phrases).replaceAll(".$", ""));
  }

  @Property(tries = 300)
  void bothNotationsComeBackAsTheyWent(@ForAll("kanaLines") String line) {
    Analysis analysis = Format.KANA.parse(line);
    assertThat(Format.KANA.render(analysis)).isEqualTo(line);
    Analysis voiced = Format.PROSODY.parse(Format.PROSODY.render(analysis));
    assertThat(Format.KANA.render(voiced)).isEqualTo(line.replace("_", ""));
    assertThat(analysis.getWords().stream().map(Word::getText).collect(Collectors.joining()))
        .isEqualTo(analysis.getText());
  }

  @Provide
  Arbitrary<String> scribbles() {
    return Arbitraries.strings().withChars("アキャーンッ^$[]#_?'/、 ﾞ").ofMaxLength(7);
  }

  @Property(tries = 500)
  void anyLineIsRefusedOrCanBeWrittenInEveryFormat(
      @ForAll("scribbles") String line, @ForAll boolean kana) {
    try {
      Analysis analysis = (kana ? Format.KANA : Format.PROSODY).parse(line);
      for (Format format : Format.values()) {
        assertThat(format.render(analysis).isEmpty() && !analysis.getPhrases().isEmpty()).isFalse();
      }
    } catch (SandhiException refused) {
      assertThat(refused).hasMessageMatching("column [1-8]: .+");
    }
  }
}
