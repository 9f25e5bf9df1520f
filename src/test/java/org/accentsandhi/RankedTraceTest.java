package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.format.Style;
import org.accentsandhi.internal.format.TraceJson;
import org.accentsandhi.internal.format.TraceText;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Lattice;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.Ranking;
import org.accentsandhi.internal.pipeline.Sources;
import org.junit.jupiter.api.Test;

/** How a trace tells of a model's choices. The model here always takes the weakest outcome. */
class RankedTraceTest {
  private static final Ranking RANKING =
      new Ranking() {
        @Override
        public double probability(Option<?> option) {
          return 0.25;
        }

        @Override
        public Map<String, Double> evidence(Option<?> option) {
          return Map.of("contrary", 1.5);
        }
      };

  private static final Ranker CONTRARY =
      new Ranker() {
        @Override
        public void chooseNuclei(List<AccentPhrase> phrases) {
          for (AccentPhrase phrase : phrases) {
            List<Integer> nuclei = phrase.getLattice().nuclei();
            int last = nuclei.get(nuclei.size() - 1);
            List<Lattice.Arc> path = phrase.getLattice().pathTo(last);
            path.forEach(arc -> arc.choice().setRanking(RANKING));
            phrase.settle(new AccentPhrase.Verdict(last, path, Map.of(last, 0.75), true));
          }
        }
      };

  @Test
  void showsWhoChoseAndOnWhatEvidence() {
    TraceAssembler assembler = new TraceAssembler("心が");
    Pipeline.load(new Sources(null, List.of(), List.of(), null))
        .analyse("心が", new Pipeline.Settings(CONTRARY, false, null), assembler::add);
    Trace trace = assembler.finish();
    assertThat(TraceText.render(trace, Style.PLAIN, false))
        .contains("chosen by the CRF", "p=0.75", "p=0.25", "+1.50  contrary", "lost: less likely");
    assertThat(TraceJson.render(trace))
        .contains("\"by\":\"crf\"", "\"probability\":0.75", "\"evidence\":{\"contrary\":1.5}");
  }
}
