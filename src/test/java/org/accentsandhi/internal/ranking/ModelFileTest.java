package org.accentsandhi.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.accentsandhi.Shared;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.engine.RuleBase;
import org.accentsandhi.internal.engine.RuleSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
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
    assertHoldsTwoModels(saved(twoModels()));
  }

  @Test
  void opensAFileOfVersion1() {
    assertHoldsTwoModels(Path.of("tests-data/models/crf-1.model"));
  }

  private static void assertHoldsTwoModels(Path file) {
    Model hybrid = ModelFile.load(file, false);
    Model free = ModelFile.load(file, true);

    assertThat(List.of(hybrid.credits(), free.credits())).containsExactly("first", "second");
    assertThat(hybrid.rules()).isEqualTo(Map.of("規則", 7L));
    assertThat(hybrid.weights(Task.NUCLEUS).get(-5)).isEqualTo(0.25f);
    assertThat(free.weights(Task.NUCLEUS).get(-5)).isEqualTo(-1.5f);
    assertThat(free.weights(Task.NUCLEUS).get(6)).isZero();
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
