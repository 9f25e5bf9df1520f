package org.accentsandhi.internal.crf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a chain that cuts a sequence into segments, each of which begins in state 0. The
 * likeliest whole path is rarely right in a long sentence; the path with the most right segments,
 * in expectation, serves better.
 */
public final class Segments {
  /**
   * What a cut must add to the expected right segments. At 0 a doubtful cut is always made, since
   * two short segments have more chances than a long one. Chosen by cross-validation.
   */
  private static final double PRICE = 0.25;

  private Segments() {}

  /**
   * A way to reach a node, with the probability of its open segment and the sum for those before.
   */
  private record Way(double probability, double earned, int arc, @Nullable Way before) {}

  /** The arcs of the path whose segments have the greatest summed probability, less their price. */
  public static int[] likeliest(Chain chain, double[] marginals) {
    double[] visits = new double[chain.nodes()];
    double[] cut = new double[chain.nodes()];
    List<List<Way>> ways = new ArrayList<>();
    for (int node = 0; node < visits.length; node++) {
      ways.add(new ArrayList<>(2));
    }
    visits[0] = 1;
    ways.get(0).add(new Way(1, 0, -1, null));

    for (int i = 0; i < marginals.length; i++) {
      visits[chain.arc(i).to()] += marginals[i];
      if (chain.state(chain.arc(i).to()) == 0) {
        cut[chain.arc(i).from()] += marginals[i];
      }
    }

    for (int i = 0; i < marginals.length; i++) {
      Chain.Arc arc = chain.arc(i);
      double visited = Math.max(visits[arc.from()], Double.MIN_NORMAL);
      List<Way> onward = ways.get(arc.to());
      for (Way way : ways.get(arc.from())) {
        if (chain.state(arc.to()) != 0) {
          onward.add(new Way(way.probability * marginals[i] / visited, way.earned, i, way));
          continue;
        }
        // Of two kinds of cut at one place, the likelier is taken.
        double earned =
            way.earned
                + way.probability * (cut[arc.from()] + 1e-6 * marginals[i]) / visited
                - PRICE;
        if (onward.isEmpty() || earned > onward.get(0).earned) {
          onward.clear();
          onward.add(new Way(visits[arc.to()], earned, i, way));
        }
      }
    }
    return path(ways.subList(chain.firstFinalNode(), chain.nodes()));
  }

  private static int[] path(List<List<Way>> ends) {
    Way best = ends.get(0).get(0);
    for (List<Way> end : ends) {
      for (Way way : end) {
        best = way.earned + way.probability > best.earned + best.probability ? way : best;
      }
    }
    int length = 0;
    for (Way way = best; way.before != null; way = way.before) {
      length++;
    }
    int[] path = new int[length];
    for (Way way = best; way.before != null; way = way.before) {
      path[--length] = way.arc;
    }
    return path;
  }
}
