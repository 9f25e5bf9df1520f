package org.accentsandhi;

import java.util.concurrent.ConcurrentHashMap;
import java.util.Map;
import org.accentsandhi.internal.ranking.Model;
import org.accentsandhi.internal.ranking.ModelFile;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import org.accentsandhi.internal.pipeline.Ranker;
import lombok.RequiredArgsConstructor;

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
    return models.computeIfAbsent(engine, wanted -> ModelFile.load(file, free)).ranker(free, explaining);
  }
}
