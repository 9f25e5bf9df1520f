package org.accentsandhi.internal.eval;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accentsandhi.Analysis;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;

/** One text under every engine, in the order of {@link Engine}. */
public record Comparison(String text, List<Analysis> analyses, List<Stretch> stretches) {
  /** Compares the engines over the rules and words of one instance. The function is thread-safe. */
  public static Function<String, Comparison> under(Sandhi sandhi) {
    List<Sandhi> engines = Stream.of(Engine.values()).map(sandhi::withEngine).toList();
    return text -> {
      List<Analysis> analyses = engines.stream().map(engine -> engine.analyze(text)).toList();
      return new Comparison(text, analyses, Stretch.of(analyses));
    };
  }

  public boolean differs() {
    return stretches.stream().anyMatch(Stretch::differs);
  }
}
