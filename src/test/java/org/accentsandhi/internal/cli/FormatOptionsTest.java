package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatOptionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "prosody",
        "json",
        "espnet",
        "kana",
        "voicevox",
        "ssml",
        "ssml-google",
        "html",
        "svg",
        "anki"
      })
  void givesOneLineForEachLine(String format) {
    Outcome outcome = Outcome.fed("ハ'シ\n\nアメ'\n", "--from", "kana", "-f", format);
    assertThat(outcome.out().lines()).hasSize(3);
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void anEmptyLineEndsEachUtterancesLabels() {
    assertThat(
            Outcome.fed("ア\n\nイ\n", "--from", "prosody", "-f", "hts").out().replaceAll(".+", "L"))
        .isEqualTo("L\nL\nL\n\n\nL\nL\nL\n\n");
  }

  @Test
  void faultyNotationIsPlaced() {
    Outcome outcome = Outcome.fed("^ハ]シ$\n^ハ]シ]$\n", "--from", "prosody", "-f", "kana");
    outcome.assertFailed(1, "column 5", "a second ]", ":2");
    assertThat(outcome.out()).isEqualTo("ハ'シ\n");
  }

  @Test
  void refusesWhatCannotApply() {
    Outcome.of("--from", "svg", "ア").assertFailed(2, "prosody, kana");
    Outcome.of("--from", "kana", "--rules", "rules", "ア'").assertFailed(2, "--rules has no effect");
  }
}
