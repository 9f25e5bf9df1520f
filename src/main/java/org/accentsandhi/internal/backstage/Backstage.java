package org.accentsandhi.internal.backstage;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.lexicon.Unidic;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Sandhi} analyses with. Training, evaluation and the like need the pipeline itself,
 * which the API must not promise.
 */
public record Backstage(Pipeline pipeline, Pipeline.Settings settings) {
  private static volatile @Nullable Function<Sandhi, Backstage> opener;
  private static volatile @Nullable BiFunction<Sandhi, Backstage, Sandhi> assembler;

  /** Called by {@link Sandhi} as its class is loaded. */
  public static void install(
      Function<Sandhi, Backstage> open, BiFunction<Sandhi, Backstage, Sandhi> assemble) {
    opener = open;
    assembler = assemble;
  }

  public static Backstage of(Sandhi sandhi) {
    return Objects.requireNonNull(opener).apply(sandhi);
  }

  /** Other rules, tables and words under the models and settings of an instance that is loaded. */
  public static Sandhi refit(Sandhi sandhi, Pipeline pipeline, UserWords words) {
    return Objects.requireNonNull(assembler)
        .apply(
            sandhi,
            new Backstage(pipeline, new Pipeline.Settings(Ranker.BY_STRENGTH, false, null, words)));
  }

  /** Starts loading the dictionary that every instance shares, and returns at once. */
  public static void preloadDictionary() {
    Unidic.preload();
  }
}
