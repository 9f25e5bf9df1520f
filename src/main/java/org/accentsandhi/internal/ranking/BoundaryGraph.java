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
    boolean cited = isCitedWord(gaps);
    int sentenceMorae = 0;
    for (BoundaryChoice gap : gaps) {
      sentenceMorae += gap.getLeft().getMorae();
      if (view.free()) {
        gap.widen(Break.NONE);
        gap.widen(Break.PHRASE);
      }
    }
    int moraeSoFar = 0;
    for (int i = 0; i < gaps.size(); i++) {
      BoundaryChoice gap = gaps.get(i);
      moraeSoFar += gap.getLeft().getMorae();
      Side before = view.free() ? Side.around(gap.getLeft()) : Side.of(gap.getBefore());
      Side after = view.free() ? Side.around(gap.getRight()) : Side.of(gap.getAfter());
      addLayer(
          graph,
          new BoundaryFeatures.Site(
              gap, before, after, moraeSoFar, sentenceMorae, cited, nextRule(gaps, i)),
          view);
    }
    return graph;
  }

  /** The name of the strongest rule. */
  static String ruleAt(BoundaryChoice gap) {
    return gap.getOptions().get(0).getRule().name();
  }

  private static boolean isCitedWord(List<BoundaryChoice> gaps) {
    for (BoundaryChoice gap : gaps) {
      if (gap.getLeft().getPartOfSpeech() == PartOfSpeech.PARTICLE || gap.getMark() != Mark.NONE) {
        return false;
      }
    }
    return !gaps.isEmpty()
        && gaps.get(gaps.size() - 1).getRight().getPartOfSpeech() == PartOfSpeech.PARTICLE;
  }

  private static String nextRule(List<BoundaryChoice> gaps, int after) {
    for (int i = after + 1; i < gaps.size(); i++) {
      if (gaps.get(i).live().size() > 1 || gaps.get(i).outcome() != Break.NONE) {
        return ruleAt(gaps.get(i));
      }
    }
    return "";
  }

  private static void addLayer(
      Graph<Graph.Pick<Break>> graph, BoundaryFeatures.Site site, View view) {
    BoundaryChoice gap = site.gap();
    List<Option<Break>> options = view.candidates(gap);
    Features context = options.size() > 1 ? BoundaryFeatures.of(site, view) : null;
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
                ? graph.factor(soFar(morae, groups, accented, site, view))
                : Chain.NO_FACTOR;
        if (site.before().last() == gap.getLeft()) {
          groups = Math.min(2, groups + 1);
          accented |= site.before().accented();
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

  /** What a break would close. Each length that the joined phrase would pass is a feature. */
  private static Features soFar(
      int morae, int groups, boolean accented, BoundaryFeatures.Site site, View view) {
    boolean inside = site.isInsideGroup();
    boolean fallen = accented || site.before().accented();
    Side after = site.after();
    int joined = morae + site.moraeAfter(view);
    Features features =
        view.features()
            .add("phrase morae, inside bunsetsu", morae, inside)
            .add(
                "phrase morae halved, morae after, inside bunsetsu",
                morae / 2,
                site.moraeAfter(view),
                inside)
            .add(
                "earlier nucleus, bunsetsu so far, left accented, right accented, inside bunsetsu",
                accented,
                groups,
                site.before().accented(),
                after.accented(),
                inside)
            .add(
                "earlier nucleus, bunsetsu so far, right tag",
                accented,
                groups,
                after.first().getEntry().getTag())
            .add(
                "bunsetsu so far, phrase accented, right word",
                groups,
                fallen,
                after.first().getLemma());
    if (!view.free()) {
      features.add("phrase accented, rule", fallen, ruleAt(site.gap()));
    }
    for (int length = 4; length < joined && length < LONG; length += 2) {
      features.add(
          "joined morae over, phrase accented, right accented, inside bunsetsu",
          length,
          fallen,
          after.accented(),
          inside);
    }
    return features;
  }
}
