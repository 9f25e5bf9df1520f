package org.accentsandhi.internal.ranking;

import java.util.List;
import org.accentsandhi.facts.Break;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Option;

/**
 * The chain of a sentence's boundaries. A state describes the phrase so far: its morae, how many
 * groups of words it has closed, and whether one of those is accented. Only a break has features;
 * running on scores 0.
 */
public final class BoundaryGraph {
  private static final int LONG = 15;
  private static final int GROUP = LONG + 1;
  private static final int ACCENTED = 4 * GROUP;

  private BoundaryGraph() {}

  public static Graph<Graph.Pick<Break>> of(List<BoundaryChoice> gaps, View view) {
    Graph<Graph.Pick<Break>> graph = new Graph<>();
    boolean alone =
        !gaps.isEmpty()
            && gaps.get(gaps.size() - 1).getRight().getPartOfSpeech() == PartOfSpeech.PARTICLE
            && gaps.stream()
                .noneMatch(
                    gap ->
                        gap.getLeft().getPartOfSpeech() == PartOfSpeech.PARTICLE
                            || gap.getMark() != Mark.NONE);
    for (BoundaryChoice gap : gaps) {
      if (view.free()) {
        gap.widen(Break.NONE);
        gap.widen(Break.PHRASE);
      }
      addLayer(graph, gap, alone, view);
    }
    return graph;
  }

  private static void addLayer(
      Graph<Graph.Pick<Break>> graph, BoundaryChoice gap, boolean alone, View view) {
    List<Option<Break>> options = view.candidates(gap);
    Side before = view.free() ? Side.around(gap.getLeft()) : Side.of(gap.getBefore());
    Side after = view.free() ? Side.around(gap.getRight()) : Side.of(gap.getAfter());
    Features context =
        options.size() > 1 ? BoundaryFeatures.of(gap, before, after, alone, view) : null;
    int[] frontier = graph.getChain().frontier();
    for (Option<Break> option : options) {
      boolean breaks = option.getOutcome() != Break.NONE;
      int emission = Chain.NO_FACTOR;
      if (context != null) {
        Features features = breaks ? view.features().addAll(context, "break") : view.features();
        view.addRules(features, gap, option, gap.getRight().getLemma());
        emission =
            graph.factor(option.getOutcome() == Break.PAUSE ? features.add("pause") : features);
      }
      for (int from : frontier) {
        int morae = Math.min(LONG, from % GROUP + gap.getLeft().getMorae());
        int groups = from % ACCENTED / GROUP;
        boolean accented = from >= ACCENTED;
        int transition =
            context != null && breaks
                ? graph.factor(soFar(morae, groups, accented, before, after, view))
                : Chain.NO_FACTOR;
        if (before.last() == gap.getLeft()) {
          groups = Math.min(2, groups + 1);
          accented |= before.accented();
        }
        graph.arc(
            from,
            breaks ? 0 : Math.max(1, morae) + groups * GROUP + (accented ? ACCENTED : 0),
            emission,
            transition,
            new Graph.Pick<>(gap, option));
      }
    }
    graph.getChain().endLayer();
  }

  private static Features soFar(
      int morae, int groups, boolean accented, Side before, Side after, View view) {
    boolean inside = before.first() == after.first();
    return view.features()
        .add("morae so far", morae, inside)
        .add("morae so far, to come", morae / 2, Math.min(8, after.morae()), inside)
        .add(
            "accented so far, left, right",
            accented,
            groups,
            before.accented(),
            after.accented(),
            inside)
        .add("accented so far, next word", accented, groups, after.first().getEntry().getTag())
        .add(
            "groups so far, next word",
            groups,
            accented || before.accented(),
            after.first().getLemma());
  }
}
