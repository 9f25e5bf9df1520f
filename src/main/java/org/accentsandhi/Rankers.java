package org.accentsandhi;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.ranking.Model;
import org.accentsandhi.internal.ranking.ModelFile;
import org.jspecify.annotations.Nullable;

/** The ranker of each engine. A model is loaded when its engine is first wanted. */
@RequiredArgsConstructor
final class Rankers {
  private final @Nullable Path file;
  private final Map<Engine, Model> models = new ConcurrentHashMap<>();

  /** A ranker that explains itself keeps the names of its features, which is slower. */
  Ranker of(Engine engine, boolean explaining) {
    if (engine == Engine.RULES) {
      return Ranker.BY_STRENGTH;
    }
    boolean free = engine == Engine.CRF;
    return models
        .computeIfAbsent(engine, wanted -> ModelFile.load(file, free))
        .ranker(free, explaining);
  }
}
