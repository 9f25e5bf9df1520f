package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "sjis", "euc-jp", "jis");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "はし",
        "日本語",
        "東京",
        "軍用機が",
        "雨が降る",
        "コーヒー",
        "箸を持つ。\n",
        "上の①を見る\n\nabc\n",
        "ｶﾞｯｺｳﾍ行く\n",
        "id|OK\n"
      })
  void detectsEachEncodingWithEachLineEnd(String text) {
    for (String encoding : ENCODINGS) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String saved = text.replace("\n", end);
        assertThat(read(bytes(saved, encoding), null)).as(encoding).isEqualTo(text);
        if (encoding.startsWith("UTF")) {
          assertThat(read(bytes("\uFEFF" + saved, encoding), null)).as(encoding).isEqualTo(text);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test",
        "F0",
        "2020",
        "café",
        "😀",
        "😀😀",
        "مرحبا",
        "한국어 10",
        "雨\0が\n",
        "ab\0c\n",
        "a\007b",
        "\033[1m雨\033(B\n",
        ""
      })
  void takesValidUtf8AsItIs(String text) {
    assertThat(read(text.getBytes(UTF_8), null)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sjis", "euc-jp", "jis"})
  void decidesAfterMegabytesOfAscii(String encoding) {
    String text = "plain line\n".repeat(200_000) + "x".repeat(100_000) + " 雨が降る\n";
    assertThat(read(bytes(text, encoding), null).equals(text)).isTrue();
  }

  @Test
  void neverWaitsForMoreThanALine() {
    for (String encoding : ENCODINGS) {
      for (String end : List.of("\n", "\r")) {
        InputStream in = new ByteArrayInputStream(bytes("雨が降る" + end, encoding));
        LineReader.Line line =
            new LineReader("f", in, null, 99)
                .next(
                    () -> {
                      throw new AssertionError(encoding + " waited");
                    });
        assertThat(line).isEqualTo(new LineReader.Line("雨が降る", "f", 1));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "b2bbc0bc0a, f:1: the encoding is ambiguous",
    "504b03041400, f:1: this is binary",
    "7f454c460201010000000000000000000300, f:1: this is binary",
    "610a72e973756de9206361660a, f:2: byte 0xE9",
    "e99ba8e3818ce9998de3828b0a894a82aa0a, f:2: byte 0x89",
    "fffee8960a00e8, f:2: byte 0xE8"
  })
  void saysWhyItCannotRead(String hex, String message) {
    assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex), null))
        .hasMessageStartingWith(message)
        .hasMessageContaining("--encoding");
  }

  @Test
  void anAccentMayHaveAPointAndAnErrorShowsControls() {
    List<Row> rows = Table.parse("f", "word,accent\n2.0,2.0\na\033b,2.5", List.of("word"));
    assertThat(rows).map(Row::cells).containsExactly(List.of("2.0", "2"), List.of("a\033b", "2.5"));
    assertThat(rows.get(1).unexpected("word", "kana")).hasMessageContaining("\"a<U+001B>b\"");
  }

  @Test
  void aDeclaredEncodingSettlesDoubt() {
    byte[] bytes = HexFormat.of().parseHex("cabc");
    assertThat(read(bytes, "Shift_JIS")).isEqualTo("ﾊｼ");
    assertThat(read(bytes, "EUC-JP")).isEqualTo("兵");
    assertThat(read(bytes("雨\n", "UTF-16LE"), "UTF-16")).isEqualTo("雨\n");
  }

  @ParameterizedTest
  @CsvSource({"sjis, windows-31j", "euc-jp, EUC-JP", "jis, ISO-2022-JP", "UTF-16LE, UTF-16LE"})
  void aFewKanjiAreReadRightlyInUtf8AndInTheDeclaredEncoding(String declared, String charset) {
    for (String word : List.of("桜", "端", "橋", "経済", "東京", "音声学", "檸檬", "a01,桜")) {
      for (String text : List.of(word, word + "\n")) {
        assertThat(read(text.getBytes(UTF_8), declared)).isEqualTo(text);
        assertThat(read(bytes(text, charset), declared)).isEqualTo(text);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sjis", "euc-jp", "jis", "UTF-16"})
  void aDeclaredEncodingLeavesTheStandardFilesAlone(String encoding) {
    for (String folder : List.of("rules", "lexicon")) {
      for (String name : Bundled.list(folder)) {
        String text = Bundled.read(folder, name);
        assertThat(read(text.getBytes(UTF_8), encoding).equals(text)).as(name).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "word\tnote\na{1,2}\t\"x\" y",
        "My table\n\nWord,Note\n,\n\"a{1,2}\",\"\"\"x\"\" y\"",
        "sep=;\nword;note;more\na{1,2};\"\"\"x\"\" y\";\"two\nlines\""
      })
  void readsTablesAsSpreadsheetsSaveThem(String text) {
    assertThat(Table.parse("f", text, List.of("word", "note")))
        .map(row -> row.get("word") + row.get("note"))
        .containsExactly("a{1,2}\"x\" y");
  }

  @Test
  void refusesACellThatAnUnquotedCommaSplits() {
    assertThatThrownBy(() -> Table.parse("f", "word,note\na{1,2},x", List.of("word", "note")))
        .hasMessageStartingWith("f:2: the row has more cells");
  }

  private static byte[] bytes(String text, String encoding) {
    return text.getBytes(Encodings.named(encoding));
  }

  private static String read(byte[] bytes, String encoding) {
    return TextFiles.decode(bytes, "f", encoding == null ? null : Encodings.named(encoding)).text();
  }
}
