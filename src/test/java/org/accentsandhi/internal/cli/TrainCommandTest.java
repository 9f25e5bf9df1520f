package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
  @TempDir Path folder;

  @Test
  void aUsersLabelChangesTheAnswerAndTheModelIsReproducible() throws IOException {
    String labels =
        Files.writeString(folder.resolve("mine.tsv"), "その方が来た\tソノ#カタ]ガ#キ]タ\n経済界が\tケーザイカイガ\n")
            .toString();
    Path model = folder.resolve("mine.model");
    Path again = folder.resolve("again.model");
    assertThat(Outcome.of("train", labels, "-o", model.toString()).status()).isZero();
    assertThat(Outcome.of("train", labels, "-o", again.toString()).status()).isZero();
    assertThat(again).hasSameBinaryContentAs(model);
    assertThat(Outcome.of("-f", "prosody", "経済界が", "雨が降る").out())
        .isEqualTo("^ケ[ーザ]イカイガ$\n^ア]メガ#フ]ル$\n");
    assertThat(Outcome.of("-f", "prosody", "--model", model.toString(), "経済界が", "雨が降る").out())
        .isEqualTo("^ケ[ーザイカイガ$\n^ア]メガ#フ]ル$\n");

    byte[] bytes = Files.readAllBytes(model);
    Files.write(model, Arrays.copyOf(bytes, bytes.length / 2));
    Outcome.of("--model", model.toString(), "雨").assertFailed(1, "mine.model", "damaged");
  }
}
