package org.accentsandhi.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.accentsandhi.Shared;
import org.accentsandhi.facts.Break;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.ReadingChoice;
import org.junit.jupiter.api.Test;

/** A stored model holds hashes of features, so these may be added to, but never changed. */
class FeatureFormatTest {
  private static final View NAMED = new View(false, true, rule -> true);

  @Test
  void hashesAreThoseOfVersion1() {
    Features context =
        new Features(false).add("a", "経済", 3).add("b", true, Break.PAUSE, "").add("c");
    assertThat(new Features(false).addAll(context, "break").add("d", "界").keys())
        .containsExactly(997977576, -794732995, -35390922, 1405182303);
  }

  @Test
  void namingAFeatureLeavesItsHash() {
    assertThat(new Features(true).add("a", "経済", 3).add("b", true, Break.PAUSE, "").keys())
        .isEqualTo(new Features(false).add("a", "経済", 3).add("b", true, Break.PAUSE, "").keys());
  }

  @Test
  void everyFeatureOfVersion1IsStillMade() throws IOException {
    Set<String> names = new TreeSet<>();
    Ranker recorder =
        new Ranker() {
          @Override
          public void chooseReadings(List<ReadingChoice> readings) {
            record(ReadingGraph.of(readings, NAMED), names);
          }

          @Override
          public void chooseBoundaries(List<BoundaryChoice> gaps) {
            record(BoundaryGraph.of(gaps, NAMED), names);
          }

          @Override
          public void chooseNuclei(List<AccentPhrase> phrases) {
            for (AccentPhrase phrase : phrases) {
              record(NucleusGraph.of(phrase, NAMED), names);
              phrase.settleByStrength();
              record(ConfidenceGraph.of(phrase, NAMED), names);
            }
          }
        };
    for (String text : List.of("経済状況が", "市場で三本の赤い花を買ってから、友達と東京の大学へ歩いて行くことにした。")) {
      Backstage.of(Shared.RULES)
          .pipeline()
          .analyseWhole(text, new Pipeline.Settings(recorder, false, null));
    }

    assertThat(names)
        .containsAll(Files.readAllLines(Path.of("tests-data/models/crf-1-features.txt")));
  }

  private static void record(Graph<?> graph, Set<String> names) {
    for (int arc = 0; arc < graph.getChain().size(); arc++) {
      graph
          .weighed(arc, Weights.NONE)
          .keySet()
          .forEach(name -> names.add(name.split(" = ", -1)[0]));
    }
  }
}
