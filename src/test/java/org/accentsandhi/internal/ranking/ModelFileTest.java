package org.accentsandhi.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.accentsandhi.SandhiException;
import org.accentsandhi.Shared;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.engine.RuleBase;
import org.accentsandhi.internal.engine.RuleSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
  private static final int VERSION_AT = "SANDHI-CRF\n".length() + 3;

  @TempDir Path folder;

  private static byte[] twoModels() {
    return ModelFile.encode(model("first", 0.25f), model("second", -1.5f));
  }

  private static Model model(String credits, float weight) {
    return new Model(
        credits,
        Map.of("規則", 7L),
        Map.of(Task.NUCLEUS, new Weights(new int[] {-5}, new float[] {weight})));
  }

  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("my.model"), bytes);
  }

  @Test
  void eachEngineGetsItsOwnModelBack() throws IOException {
    Path file = saved(twoModels());
    Model hybrid = ModelFile.load(file, false);
    Model free = ModelFile.load(file, true);

    assertThat(List.of(hybrid.credits(), free.credits())).containsExactly("first", "second");
    assertThat(hybrid.rules()).isEqualTo(Map.of("規則", 7L));
    assertThat(hybrid.weights(Task.NUCLEUS).get(-5)).isEqualTo(0.25f);
    assertThat(free.weights(Task.NUCLEUS).get(-5)).isEqualTo(-1.5f);
    assertThat(free.weights(Task.NUCLEUS).get(6)).isZero();
  }

  @Test
  void anyChangedByteOrCutIsNoticed() throws IOException {
    for (int at = VERSION_AT + 1; at < twoModels().length; at++) {
      byte[] changed = twoModels();
      changed[at] ^= 0x10;
      for (byte[] bytes : List.of(changed, Arrays.copyOf(twoModels(), at))) {
        Path file = saved(bytes);
        assertThatThrownBy(() -> ModelFile.load(file, false))
            .isInstanceOf(SandhiException.class)
            .hasMessageContaining("my.model: the model is damaged");
      }
    }
  }

  @Test
  void newerFormatIsNamed() throws IOException {
    byte[] bytes = twoModels();
    bytes[VERSION_AT] = ModelFile.VERSION + 1;
    Path file = saved(bytes);
    assertThatThrownBy(() -> ModelFile.load(file, false))
        .hasMessageContaining("format version 2")
        .hasMessageContaining("upgrade");
  }

  @Test
  void otherFileIsNoModel() throws IOException {
    Path file = saved("text".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> ModelFile.load(file, false))
        .hasMessageContaining("not a Sandhi model");
  }

  @Test
  void bundledModelKnowsEveryBundledRuleAndCreditsItsData() {
    Model model = ModelFile.load(null, false);

    assumeTrue(
        Files.isDirectory(Shared.DATA),
        "skipped: the model can be retrained only with the public data");
    assertThat(RuleBase.load(RuleSources.bundled()).rules())
        .as("rules edited since the bundled model was trained")
        .filteredOn(rule -> !model.knows(rule))
        .isEmpty();
    assertThat(model.credits()).contains("jsut-label", "Kanjium", "CC BY-SA 4.0");
  }
}
