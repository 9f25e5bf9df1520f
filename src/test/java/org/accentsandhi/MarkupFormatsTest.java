package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.accentsandhi.internal.phonology.Kana;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class MarkupFormatsTest {
  /** The pattern of Anki's furigana, kanji and kana filters. */
  private static final Pattern ANKI_RUBY = Pattern.compile(" ?([^ >]+?)\\[(.+?)\\]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          食べる       | 食[た]べる
          東京へ行く   | 東京[とうきょう]へ 行[い]く
          取り扱い     | 取[と]り 扱[あつか]い
          言い訳       | 言[い]い 訳[わけ]
          お茶とカメラ | お 茶[ちゃ]とカメラ
          お母さん     | お 母[かあ]さん
          お姉さん     | お 姉[ねえ]さん
          10秒         | 10[じゅう] 秒[びょう]
          3通り        | 3[さん] 通[とお]り
          5%           | 5%[ごぱーせんと]
          物の怪       | 物の怪[もののけ]
          ¥300です     | ¥300[さんびゃくえん]です
          [猫]         | &#91; 猫[ねこ]&#93;
          """)
  void furiganaStandOverTheKanjiAlone(String text, String expected) {
    assertThat(Format.ANKI.render(Shared.RULES.analyze(text))).startsWith(expected + "\t");
  }

  @ParameterizedTest
  @CsvSource({"ハ]シ, (ハ]シ", "ハ[シ], ハ(シ]", "ハ[シ, ハ(シ)", "キ[, キ", "コ[コ]ロガ, コ(コ]ロガ"})
  void theLineCoversTheHighMoraeAndTurnsDownAfterTheNucleus(String prosody, String drawn) {
    String pitch = Format.ANKI.render(Format.PROSODY.parse(prosody)).split("\t", -1)[1];
    assertThat(
            pitch
                .replaceAll("<span[^>]*border-right[^>]*>(.*?)</span>", "($1]")
                .replaceAll("<span[^>]*>(.*?)</span>", "($1)"))
        .isEqualTo(drawn);
  }

  @Test
  void svgHasADotForEachMoraAndWrapsBetweenPhrases() throws Exception {
    Element svg = xml(Format.SVG.render(Format.PROSODY.parse("ハ]シ#".repeat(39) + "ハ[シ]")));
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(80);
    assertThat(Integer.parseInt(svg.getAttribute("width"))).isLessThan(1000);
    assertThat(Format.SVG.render(Format.PROSODY.parse("ハ[シ]")))
        .isNotEqualTo(Format.SVG.render(Format.PROSODY.parse("ハ[シ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1,234円; 1,|2|3|4円",
        "2024年; 2|02|4年",
        "3.14; 3.|14",
        "20,005円; 2|0,005円",
        "2,500円; 2,|500円"
      })
  void aNumberStaysWholeOrIsCutByItsPlaces(String number, String places) throws Exception {
    Analysis analysis = Shared.RULES.analyze(number);
    assertThat(textsOf(Format.SVG.render(analysis), "text"))
        .filteredOn(label -> !Kana.isKana(label))
        .containsExactly(number);
    assertThat(textsOf(Format.SSML_GOOGLE.render(analysis), "phoneme")).containsExactly(number);
    assertThat(Format.SSML_GOOGLE.render(analysis).split("\\^"))
        .hasSize(analysis.getPhrases().size() + 1);
    assertThat(String.join("|", textsOf(Format.SSML.render(analysis), "phoneme")))
        .isEqualTo(places);
  }

  @ParameterizedTest
  @CsvSource({"言う, 言[い]う", "そう言う, そう 言[い]う", "言うこと, 言[い]うこと", "言うなれば, 言[い]うなれば", "結う, 結[ゆ]う"})
  void furiganaKeepTheSpellingOfAWordSaidOtherwise(String text, String furigana) {
    assertThat(Format.ANKI.render(Shared.RULES.analyze(text))).startsWith(furigana + "\t");
  }

  @Test
  void svgWrapsALongStringOfDigits() throws Exception {
    Element svg = xml(Format.SVG.render(Shared.RULES.analyze("1234567890".repeat(6))));
    assertThat(Integer.parseInt(svg.getAttribute("width"))).isLessThan(1000);
  }

  private static List<String> textsOf(String document, String tag) throws Exception {
    var nodes = xml(document).getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "食べる",
            "お母さん",
            "ｶﾞｽ",
            "は",
            "。",
            "？",
            "「",
            "」",
            " ",
            "\t",
            "\n",
            "\r",
            "<b>",
            "&amp;",
            "\"",
            "'",
            "]]>",
            "[sound:a]",
            "#",
            "=",
            "¥300",
            "2024/1/5",
            "New York",
            "😀",
            "를",
            "\0",
            "\uD800",
            "\uFFFF",
            "ー",
            "ャ")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 150)
  void textStaysTextOnOneLine(@ForAll("texts") String text) throws Exception {
    Analysis analysis = Shared.RULES.analyze(text);
    String kept = text.replaceAll("[\\x00\\x{D800}\\x{FFFF}]", "\uFFFD");
    for (Format format : EnumSet.complementOf(EnumSet.of(Format.PITCH, Format.HTS))) {
      assertThat(format.render(analysis)).doesNotContain("\n", "\r");
    }
    assertThat(xml(Format.SSML.render(analysis)).getTextContent()).isEqualTo(kept);
    assertThat(xml(Format.SVG.render(analysis)).getFirstChild().getTextContent()).isEqualTo(kept);
    assertThat(xml(Format.HTML.render(analysis).replaceAll("<rt.*?</rt>", "")).getTextContent())
        .isEqualTo(kept);
    String[] fields = Format.ANKI.render(analysis).split("\t", -1);
    assertThat(fields).hasSize(text.isEmpty() ? 1 : 2);
    assertThat(fields[0]).doesNotMatch("[#=\"].*").doesNotContain("[sound:");
    assertThat(xml("<p>" + ANKI_RUBY.matcher(fields[0]).replaceAll("$1") + "</p>").getTextContent())
        .isEqualTo(kept);
  }

  private static Element xml(String document) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(document)))
        .getDocumentElement();
  }
}
