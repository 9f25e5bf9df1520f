package org.accentsandhi.internal.userdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserDictionaryFileTest {
  private static final UserEntry BRIDGE = UserEntry.of("test", 1, List.of("橋", "ハシ", "0,2"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "橋\tハシ\t0,2",
        "My words\n橋|ハシ|0,2",
        "橋,はし,0,2,noun\n",
        "\"橋\", \"ﾊｼ\", \"0, 2\"\r\n,,\r\n",
        "# mine\n\n橋;ハシ;0,2;;\n",
        "My words\nAccent,Note,Word,Reading\n\"0,2\",over a river,橋,ハシ\n",
        "\uFEFF単語\t読み\tアクセント\n橋\tハシ\t０,２\n"
      })
  void readsOurFormatAsPeopleSaveIt(String text) throws IOException {
    assertThat(UserDictionaryFile.read(file(text)))
        .extracting(UserEntry::parts)
        .containsExactly(BRIDGE.parts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      橋,hashi,2|1|takes kana
      橋,ハシ,2⏎⏎箸,ハシ,3|3|takes 0 to 2
      橋,ハシ|1|accent is empty
      橋,ハシ,x|1|as a number
      橋,ハシ,2,noun,C9|1|C1 to C5
      山田,ヤマ:ダ,1|1|one accent for each phrase
      山,ヤマ:ダ,1:1|1|one part for each phrase
      橋,ハシ,2⏎"箸,ハシ,1|2|quoted cell
      橋,,,1,名詞,一般,*,*,*,*,橋,ハシ,ハシ|1|15 columns
      {⏎"a": {"surface": "橋", "accent_type": 2}}|2|pronunciation
      {⏎⏎"a": {"surface": "橋", "pronunciation": "ハシ", "accent_type": 2, "priority": 11}}|3|0 to 10
      {⏎"a": {"surface" "橋"}}|2|not valid JSON
      """)
  void namesTheLineOfABadRow(String text, int line, String problem) throws IOException {
    Path file = file(text.replace('⏎', '\n'));
    assertThatThrownBy(() -> UserDictionaryFile.read(file))
        .hasMessageContainingAll(file + ":" + line + ": ", problem);
  }

  @Test
  void takesCommentsAndTrailingCommasInJson() throws IOException {
    Path file =
        file(
            "// Mine\n{\"a\": {\"surface\": \"橋\", \"pronunciation\": \"ハシ\", \"accent_type\": 2,},}");
    assertThat(UserDictionaryFile.read(file)).map(UserEntry::text).containsExactly("橋");
  }

  @Test
  void putReplacesOneEntryAndKeepsTheRest() throws IOException {
    Path file = file("# mine\r\nreading,word,accent,note\r\nハシ,橋,2,river\r\n\r\nはし, 箸 ,1\r\n");
    UserDictionaryFile.put(file, BRIDGE);
    UserDictionaryFile.put(file, UserEntry.of("test", 1, List.of("端", "ハシ", "0")));
    assertThat(Files.readString(file))
        .isEqualTo(
            "# mine\r\nreading,word,accent,note\r\nハシ,橋,\"0,2\",river\r\n\r\nはし, 箸 ,1\r\nハシ,端,0\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"橋", "#橋", "\"橋\"", "a,b;c", "{\"a"})
  void putCreatesAFileThatReadsBack(String word) {
    Path file = folder.resolve("new.tsv");
    UserDictionaryFile.put(file, UserEntry.of("test", 1, List.of(word, "ハシ", "2")));
    assertThat(UserDictionaryFile.read(file)).extracting(UserEntry::text).containsExactly(word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "橋,,,1,名詞,一般,*,*,*,*,橋,ハシ,ハシ,2/2,*"})
  void putLeavesOtherFormatsAlone(String text) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> UserDictionaryFile.put(file, BRIDGE))
        .hasMessageContaining("Sandhi's format");
    assertThat(Files.readString(file)).isEqualTo(text);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("mine"), text);
  }
}
