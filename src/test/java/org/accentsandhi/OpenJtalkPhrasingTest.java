package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule file that users add for voices trained on Open JTalk's labels. */
class OpenJtalkPhrasingTest {
  private static final Sandhi SANDHI =
      Sandhi.builder().addRules(Path.of("rules/optional/open-jtalk-phrasing.drl")).build();

  @Test
  void itsExamplesHold() {
    assertThat(SANDHI.getRules())
        .filteredOn(rule -> rule.getName().startsWith("open-jtalk."))
        .isNotEmpty()
        .allSatisfy(rule -> assertThat(SANDHI.check(rule)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"勉強している, 3", "学生である, 1", "高くなる, 1", "the world, 1", "'雨が、降る', 2"})
  void endsAPhraseAtEveryBunsetsu(String text, int phrases) {
    assertThat(SANDHI.analyze(text).getPhrases()).hasSize(phrases);
  }

  @Test
  void isNotLoadedUnasked() {
    assertThat(Shared.RULES.getRules()).noneMatch(rule -> rule.getName().startsWith("open-jtalk."));
  }
}
