package org.accentsandhi.internal.cli;

import lombok.Getter;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that analyses text. */
final class AnalysisOptions {
  @Getter
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description =
          "How conflicts between rules are settled: hybrid (default), rules, or the baseline crf.")
  private @Nullable Engine engine;

  @Mixin private BoundariesOption boundaries = new BoundariesOption();
  @Mixin private ModelOption model = new ModelOption();
  @Mixin private LoadOptions load = new LoadOptions();

  Sandhi.Builder builder(Terminal terminal) {
    return settings(load.builder(terminal));
  }

  /** The same engine, model and boundaries, with the bundled rules and words. */
  Sandhi.Builder bundledBuilder() {
    return settings(Sandhi.builder());
  }

  private Sandhi.Builder settings(Sandhi.Builder builder) {
    model.applyTo(builder).boundaries(boundaries.getSource());
    return engine == null ? builder : builder.engine(engine);
  }
}
