package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConjugateCommandTest {
  @Test
  void listsEachWordOnce() {
    assertThat(Outcome.fed("食べた\n\n食べない\n", "conjugate", "-f", "tsv").out().lines())
        .containsOnlyOnce("食べる\tpast\t食べた\t^タ]ベタ$")
        .allMatch(row -> row.split("\t", -1).length == 4);
  }

  @Test
  void showsTheClassAndTheFall() {
    assertThat(Outcome.of("conjugate", "高い").out())
        .startsWith("高い  い-adjective\n")
        .containsPattern("Past +高かった +1  タ\\\\カカッタ");
  }

  @Test
  void showsBothFallsOfAFormOfTwoPhrases() {
    assertThat(Outcome.of("conjugate", "早い").out()).contains("1+4  ハ\\ヤク アリマセ\\ン\n");
    assertThat(Outcome.of("conjugate", "-f", "tsv", "早い").out()).contains("^ハ]ヤク#ア[リマセ]ン$");
    assertThat(Outcome.of("conjugate", "-f", "html", "早い").out())
        .contains("ヤク・ア<span class=\"high fall\">リマセ</span>ン");
  }

  @Test
  void saysSoWhenNothingConjugates() {
    assertThat(Outcome.of("conjugate", "猫"))
        .isEqualTo(
            new Outcome(
                0, "", "sandhi: the text has no verb or adjective" + System.lineSeparator()));
  }

  @Test
  void keepsAUsersWordAsTextInThePage(@TempDir Path folder) throws IOException {
    Path words = Files.writeString(folder.resolve("words.tsv"), "<b>\tビー\t1\n");
    assertThat(
            Outcome.of("conjugate", "-f", "html", "--user-dict", words.toString(), "<b>する").out())
        .contains("&lt;b&gt;しない", "<span class=\"high fall\">ビ</span>ーシナイ")
        .doesNotContain("<b>")
        .endsWith("</html>\n");
  }

  @Test
  void writesAYomitanDictionary(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("accents.zip");
    assertThat(Outcome.of("conjugate", "-f", "yomitan", "-o", file.toString(), "遊ぶ", "言う").status())
        .isZero();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ObjectMapper json = new ObjectMapper();
      JsonNode index = json.readTree(zip.getInputStream(zip.getEntry("index.json")));
      assertThat(index.get("format").intValue()).isEqualTo(3);
      assertThat(index.fieldNames()).toIterable().contains("title", "revision");
      assertThat(json.readTree(zip.getInputStream(zip.getEntry("term_meta_bank_1.json"))))
          .map(JsonNode::toString)
          .doesNotHaveDuplicates()
          .contains(
              "[\"遊ぼう\",\"pitch\",{\"reading\":\"あそぼう\",\"pitches\":[{\"position\":3}]}]",
              "[\"言う\",\"pitch\",{\"reading\":\"いう\",\"pitches\":[{\"position\":0}]}]");
    }
  }

  @Test
  void refusesToShowAZipAsText() {
    Outcome.of("conjugate", "-f", "yomitan", "遊ぶ").assertFailed(2, "-o FILE");
  }
}
