package org.accentsandhi.internal.ranking;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Break;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Lattice;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.ReadingChoice;

/** The {@code hybrid} and {@code crf} engines, which differ in their {@link View}. Thread-safe. */
@RequiredArgsConstructor
public final class CrfRanker implements Ranker {
  private final Map<Task, Weights> weights;
  private final View view;

  @Override
  public void chooseReadings(List<ReadingChoice> readings) {
    boolean contested = view.free();
    for (ReadingChoice choice : readings) {
      contested |= choice.live().size() > 1;
    }
    if (contested) {
      Scored<Graph.Pick<String>> scored = scored(ReadingGraph.of(readings, view), Task.READING);
      scored.bestPath().forEach(pick -> pick.choice().choose(pick.option()));
      scored.report(Graph.Pick::choice, Graph.Pick::option);
    }
  }

  @Override
  public void chooseBoundaries(List<BoundaryChoice> gaps) {
    Graph<Graph.Pick<Break>> graph = BoundaryGraph.of(gaps, view);
    if (graph.isContested()) {
      Scored<Graph.Pick<Break>> scored = scored(graph, Task.BOUNDARY);
      scored.mostRightSegments().forEach(pick -> pick.choice().choose(pick.option()));
      scored.report(Graph.Pick::choice, Graph.Pick::option);
    }
  }

  @Override
  public void chooseNuclei(List<AccentPhrase> phrases) {
    for (AccentPhrase phrase : phrases) {
      if (view.free()) {
        Map<Integer, Double> nuclei =
            scored(FreeNucleusGraph.of(phrase, view), Task.NUCLEUS).finalStates();
        phrase.settle(new AccentPhrase.Verdict(likeliest(nuclei, phrase), List.of(), nuclei, true));
      } else if (phrase.getLattice().nuclei().size() == 1) {
        phrase.settleByStrength();
      } else {
        rank(phrase);
      }
      phrase.setConfidence(
          OptionalDouble.of(
              ConfidenceGraph.chance(
                  phrase, view, weights.getOrDefault(Task.CONFIDENCE, Weights.NONE))));
    }
  }

  private void rank(AccentPhrase phrase) {
    Scored<Lattice.Arc> scored = scored(NucleusGraph.of(phrase, view), Task.NUCLEUS);
    Map<Integer, Double> nuclei = scored.finalStates();
    if (nuclei.size() == 1) {
      phrase.settleByStrength();
      return;
    }
    int nucleus = likeliest(nuclei, phrase);
    if (view.named()) {
      scored.report(Lattice.Arc::choice, Lattice.Arc::option);
    }
    phrase.settle(new AccentPhrase.Verdict(nucleus, scored.bestPathTo(nucleus), nuclei, true));
  }

  /**
   * Flat and final accent sound alike at the end of a phrase, so the labels cannot tell them apart.
   * They count together, and the first of the two in the rules' order stands for both.
   */
  private static int likeliest(Map<Integer, Double> nuclei, AccentPhrase phrase) {
    int morae = phrase.getSounds().size();
    int best = 0;
    double most = -1;
    for (int nucleus : nuclei.keySet()) {
      double heard =
          nucleus % morae == 0
              ? nuclei.getOrDefault(0, 0.0) + nuclei.getOrDefault(morae, 0.0)
              : nuclei.getOrDefault(nucleus, 0.0);
      if (heard > most) {
        best = nucleus;
        most = heard;
      }
    }
    return best;
  }

  private <A> Scored<A> scored(Graph<A> graph, Task task) {
    return new Scored<>(graph, weights.getOrDefault(task, Weights.NONE));
  }
}
