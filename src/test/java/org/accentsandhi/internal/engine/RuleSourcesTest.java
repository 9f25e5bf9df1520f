package org.accentsandhi.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleSourcesTest {
  @TempDir private Path folder;

  @Test
  void findsVisibleRuleFilesInOrder() throws IOException {
    for (String name : List.of("b.drl", "a.drl", ".#a.drl", "README.md")) {
      Files.writeString(folder.resolve(name), name);
    }
    Path one = folder.resolve("b.drl");

    assertThat(RuleSources.at(folder, null))
        .extracting(RuleSource::text)
        .containsExactly("a.drl", "b.drl");
    assertThat(RuleSources.at(one, null)).containsExactly(new RuleSource(one.toString(), "b.drl"));
  }

  @Test
  void namesAPathWithoutRules() {
    Path missing = folder.resolve("missing");

    assertThatThrownBy(() -> RuleSources.at(folder, null))
        .hasMessage(folder + ": this folder holds no .drl file");
    assertThatThrownBy(() -> RuleSources.at(missing, null))
        .hasMessage(missing + ": no such rule file or folder");
  }
}
