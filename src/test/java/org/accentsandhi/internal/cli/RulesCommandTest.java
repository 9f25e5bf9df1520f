package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
  @TempDir Path folder;

  @Test
  void listsRulesWithTheirPlaces() {
    assertThat(Outcome.of("rules", "list", "shifts.drl").out().lines())
        .isNotEmpty()
        .allMatch(line -> line.matches("[\\w.-]+\trules/shifts.drl:\\d+\t.+\t.+"));
  }

  @Test
  void exportKeepsChangedFilesUnlessForced() throws IOException {
    assertThat(Outcome.of("rules", "export", folder.toString()).status()).isZero();
    assertThat(Outcome.of("rules", "export", folder.toString()).status()).isZero();
    Path changed = Files.writeString(folder.resolve("shifts.drl"), "// mine");
    Files.delete(folder.resolve("defaults.drl"));

    Outcome.of("rules", "export", folder.toString()).assertFailed(1, "shifts.drl", "--force");
    assertThat(changed).hasContent("// mine");
    assertThat(folder.resolve("defaults.drl")).doesNotExist();

    assertThat(Outcome.of("rules", "export", "--force", folder.toString()).status()).isZero();
    assertThat(changed).hasSameTextualContentAs(Path.of("rules/shifts.drl"));
  }

  @Test
  void anExportedTableOutranksTheCheckouts() throws IOException {
    Outcome.of("rules", "export", folder.toString());
    Files.writeString(folder.resolve("lexicon/accents.tsv"), "word\taccent\n桜\t1\n");
    Outcome run =
        Outcome.of(
            InputStream.nullInputStream(),
            Path.of(""),
            "--rules=" + folder,
            "--format=prosody",
            "桜が");
    assertThat(run.out()).isEqualTo("^サ]クラガ$\n");
  }

  @Test
  void checkNamesEachKindOfProblem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.drl"),
            """
            import org.accentsandhi.facts.*;
            rule "mine.good" @doc("d") @source("s") @examples("桜が サクラ]ガ|サク]ラガ")
            when $a : Accent(word.text == "桜") then $a.allow(2); end
            rule "mine.bare"
            when $a : Accent(word.text == "梅") then $a.allow(1); end
            rule "mine.wrong" @doc("d") @source("s") @examples("松が マツガ; 猫 ネ]コ; 竹")
            when $a : Accent(word.text == "松") then $a.decide(2); end
            """);
    Outcome run = Outcome.of("rules", "check", "--add-rules", file.toString(), "mine.");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(file + ":4: rule \"mine.bare\": has no @doc", "no @source", "no @examples")
        .contains("松が gives マツ]ガ", "does not fire on 猫", "\"竹\" needs", "failed: 2")
        .doesNotContain("mine.good");
  }

  @Test
  void aSyntaxErrorGivesItsPlace() throws IOException {
    Path file =
        Files.writeString(folder.resolve("bad.drl"), "rule \"x\"\nwhen\n  Join((\nthen\nend\n");
    Outcome run = Outcome.of("--add-rules", file.toString(), "猫");
    run.assertFailed(1, file.toString());
    assertThat(run.err()).containsPattern("bad.drl:\\d: ");
  }
}
