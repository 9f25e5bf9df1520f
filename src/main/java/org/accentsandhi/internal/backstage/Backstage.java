package org.accentsandhi.internal.backstage;

import java.util.Objects;
import java.util.function.Function;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Sandhi} analyses with. Training, evaluation and the like need the pipeline itself,
 * which the API must not promise.
 */
public record Backstage(Pipeline pipeline, Pipeline.Settings settings) {
  private static volatile @Nullable Function<Sandhi, Backstage> door;

  /** Called by {@link Sandhi} as its class is loaded. */
  public static void install(Function<Sandhi, Backstage> opener) {
    door = opener;
  }

  public static Backstage of(Sandhi sandhi) {
    return Objects.requireNonNull(door).apply(sandhi);
  }
}
