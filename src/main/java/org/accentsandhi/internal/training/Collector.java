package org.accentsandhi.internal.training;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.accentsandhi.facts.Break;
import org.accentsandhi.internal.crf.Example;
import org.accentsandhi.internal.eval.LabelGuide;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.ReadingChoice;
import org.accentsandhi.internal.ranking.BoundaryGraph;
import org.accentsandhi.internal.ranking.FreeNucleusGraph;
import org.accentsandhi.internal.ranking.Graph;
import org.accentsandhi.internal.ranking.NucleusGraph;
import org.accentsandhi.internal.ranking.ReadingGraph;
import org.accentsandhi.internal.ranking.Task;
import org.accentsandhi.internal.ranking.View;

/**
 * Stands in for the ranker while one labelled text is analysed. It keeps each chain with its right
 * arcs, and chooses as the label does, so that boundaries are learnt given the labelled readings
 * and nuclei given the labelled boundaries.
 */
final class Collector implements Ranker {
  private final LabelGuide guide;
  private final View view;
  private final Corpus corpus;
  private final Examples examples;

  Collector(Labelled text, View view, Corpus corpus, Examples examples) {
    this.guide = new LabelGuide(text.answers());
    this.view = view;
    this.corpus = corpus;
    this.examples = examples;
  }

  @Override
  public void chooseReadings(List<ReadingChoice> readings) {
    Graph<Graph.Pick<String>> graph = ReadingGraph.of(readings, view);
    guide.chooseReadings(readings);
    add(
        Task.READING,
        graph,
        arc ->
            guide.agrees(graph.getLabels().get(arc).choice(), graph.getLabels().get(arc).option()));
  }

  @Override
  public void chooseBoundaries(List<BoundaryChoice> gaps) {
    if (corpus.teaches().containsKey(Task.BOUNDARY)) {
      Graph<Graph.Pick<Break>> graph = BoundaryGraph.of(gaps, view);
      guide.labelBoundaries(gaps);
      add(
          Task.BOUNDARY,
          graph,
          arc ->
              guide.agrees(
                  graph.getLabels().get(arc).choice(), graph.getLabels().get(arc).option()));
    }
    if (corpus.teaches().containsKey(Task.NUCLEUS)) {
      guide.chooseBoundaries(gaps);
    }
  }

  @Override
  public void chooseNuclei(List<AccentPhrase> phrases) {
    for (AccentPhrase phrase : phrases) {
      phrase.settleByStrength();
      if (!corpus.teaches().containsKey(Task.NUCLEUS)) {
        continue;
      }
      Set<Integer> right = guide.nuclei(phrase);
      if (right.isEmpty()) {
        examples.countUnaligned();
      } else if (!view.free() && Collections.disjoint(right, phrase.getLattice().nuclei())) {
        examples.countUnreachable();
      } else {
        examples.countReached();
        Graph<?> graph =
            view.free() ? FreeNucleusGraph.of(phrase, view) : NucleusGraph.of(phrase, view);
        add(
            Task.NUCLEUS,
            graph,
            arc ->
                graph.getChain().finalState(arc) < 0
                    || right.contains(graph.getChain().finalState(arc)));
      }
    }
  }

  private void add(Task task, Graph<?> graph, IntPredicate isRight) {
    if (corpus.teaches().containsKey(task) && graph.isContested()) {
      BitSet right = new BitSet();
      IntStream.range(0, graph.getChain().size()).filter(isRight).forEach(right::set);
      examples.add(
          task,
          new Example(
              graph.getChain(), right, corpus.teaches().getOrDefault(task, 0.0), corpus.domain()));
    }
  }
}
