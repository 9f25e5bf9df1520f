package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accentsandhi.internal.engine.RuleSources;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Encodings;
import org.accentsandhi.internal.userdict.UserDictionaryFile;
import org.accentsandhi.internal.userdict.UserEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          -c 2!a|箸が|x⏎⏎b|橋が|y!a|^ハ]シガ$|x⏎⏎b|^ハ[シ]ガ$|y
          -c 2!a:箸が:!a:^ハ]シガ$
          -c Text!Title⏎id,text,note⏎"a,1","箸が⏎","x ""y"" z"!Title⏎id,text,note⏎"a,1",^ハ]シガ$,"x ""y"" z"
          -c 1 --header!文;id⏎箸が;007!文;id⏎^ハ]シガ$;007
          -c 2 --separator tab!a,b\t箸が!a,b\t^ハ]シガ$
          """)
  void keepsTheOtherColumns(String options, String input, String expected) {
    assertThat(Outcome.fed(input.replace('⏎', '\n'), ("-f prosody " + options).split(" ")))
        .isEqualTo(new Outcome(0, expected.replace('⏎', '\n') + "\n", ""));
  }

  @Test
  void putsColumnsInsideJsonAndAboveBlocks() throws IOException {
    String json = Outcome.fed("id,text\na,箸が\n", "-f", "json", "-c", "text").out();
    assertThat(new ObjectMapper().readTree(json).at("/columns/id").asText()).isEqualTo("a");
    assertThat(Outcome.fed("a|箸が\n", "-c", "2").out()).startsWith("a\n箸が\n");
    assertThat(Outcome.fed("a|箸が\n", "-c", "2", "-f", "hts").out()).startsWith("a\nxx^");
    assertThat(Outcome.fed("a\t箸が\tz\n", "-c", "2", "-f", "anki").out().split("\t")).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          -c 3!a|箸!1!:1: the row has no column 3
          -c text!id,文!1!only id, 文
          -c 2!a:1,000円!1!--separator
          -c 2!a,箸⏎b,箸,橋!1!:2: the row has 3 columns
          -c 2!a,"箸!1!quoted cell
          -c 0!a!2!from 1
          --separator ,!a!2!--column
          --encoding morse!a!2!no known encoding
          """)
  void explainsAFaultyCorpus(String options, String input, int status, String message) {
    Outcome.fed(input.replace('⏎', '\n'), options.split(" ")).assertFailed(status, message);
  }

  @Test
  void replacesTheOutputOnlyWhenItIsWhole() throws IOException {
    String file = save("corpus.txt", "a|箸が\nb\n", "sjis");
    byte[] before = Files.readAllBytes(Path.of(file));
    Outcome.of("-f", "prosody", "-c", "2", "-i", file, "-o", file).assertFailed(1, ":2:");
    assertThat(Path.of(file)).hasBinaryContent(before);
    save("corpus.txt", "a|箸が\n", "sjis");
    assertThat(Outcome.of("-f", "prosody", "-c", "2", "-i", file, "-o", file))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(Files.readString(Path.of(file))).isEqualTo("a|^ハ]シガ$\n");
    assertThat(folder.toFile().list()).containsExactly("corpus.txt");
  }

  @Test
  void commentsMayStandAboveACorpusHeader() {
    String top = "# Exported: 2025-03-09\n# Source: a, b\nid,text\n";
    assertThat(Outcome.fed(top + "a1,箸\n", "-f", "prosody", "--column", "text").out())
        .isEqualTo(top + "a1,^ハ]シ$\n");
  }

  @Test
  void aDeclaredEncodingReachesEveryFileButSparesTheCheckout() throws IOException {
    String words = save("words.csv", "ら〜ら,ﾊｼ,1\n".replace('〜', '～'), "sjis");
    InputStream in = new ByteArrayInputStream("ら〜ら\n".getBytes(UTF_8));
    assertThat(
            Outcome.of(in, Path.of(""), "-f", "prosody", "--encoding", "sjis", "--user-dict", words)
                .out())
        .isEqualTo("^ハ]シ$\n");
    Outcome.of("trace", "--encoding", "UTF-8", "--user-dict", words, "箸")
        .assertFailed(1, "words.csv:1: byte");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s1\t箸が\tハ]シガ",
        "Gold\n\nid;text;prosody\n;;\ns1;\"箸が\";は]しが",
        "Prosody,Note,Text,ID\rﾊ]ｼｶﾞ,x,箸ｶﾞ,s1"
      })
  void readsLabelsAsSpreadsheetsSaveThem(String text) throws IOException {
    assertThat(LabelledFile.read(Path.of(save("gold.csv", text, "sjis"))))
        .map(row -> row.id() + Kana.toKatakana(row.text()) + row.answers())
        .containsExactly("s1箸ガ[ハ]シガ]");
  }

  @Test
  void rulesMatchWhateverFormTheirKanaHave() throws IOException {
    Path file = Path.of(save("a.drl", "\"ｶﾞｯｺｰ\" \"か\u3099\" '０'\r\n", "UTF-16LE"));
    assertThat(RuleSources.at(file, null).get(0).text()).isEqualTo("\"ガッコー\" \"が\" '０'\n");
  }

  @Test
  void anEditedDictionaryKeepsItsEncoding() throws IOException {
    Path file = Path.of(save("words.csv", "橋,ハシ,2\r\n", "sjis"));
    UserDictionaryFile.put(file, UserEntry.of("test", 1, List.of("箸", "ハシ", "1")));
    assertThatThrownBy(
            () -> UserDictionaryFile.put(file, UserEntry.of("test", 1, List.of("𠮷", "ヨシ", "1"))))
        .hasMessageContaining("Shift_JIS, which cannot hold");
    assertThat(Files.readString(file, Encodings.named("sjis"))).isEqualTo("橋,ハシ,2\r\n箸,ハシ,1\r\n");
  }

  private String save(String name, String text, String encoding) throws IOException {
    return Files.writeString(folder.resolve(name), text, Encodings.named(encoding)).toString();
  }
}
