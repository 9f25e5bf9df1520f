package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import lombok.Getter;

/**
 * Every derivation of a phrase's nucleus, as layers of arcs between states. A state is the nucleus
 * so far; inside a later bunsetsu it also carries that of the bunsetsu before. Paths start in state
 * 0, and each layer's first arc is the strongest rules' choice.
 */
public final class Lattice {
  private static final int CARRY = 1 << 16;

  @Getter private final List<List<Arc>> layers = new ArrayList<>();

  /** One outcome of one step. In the last layer, {@code to} is the phrase's nucleus. */
  public record Arc(int from, int to, NucleusChoice choice, Option<Integer> option) {}

  Lattice(AccentPhrase phrase) {
    for (int n = 0; n < phrase.getBunsetsu().size(); n++) {
      List<Integer> carried = n == 0 ? List.of(0) : phrase.hypothesesBefore(n);
      for (Stage stage : phrase.getBunsetsu().get(n).getStages()) {
        List<Arc> layer = new ArrayList<>(2);
        for (int before : carried) {
          add(
              layer,
              stage,
              before * CARRY,
              choice ->
                  choice instanceof JoinChoice ? before * CARRY + choice.getHostNucleus() : before);
        }
        layers.add(layer);
      }
      if (n > 0) {
        List<Arc> layer = new ArrayList<>(2);
        add(
            layer,
            phrase.getPrecedence().get(n - 1),
            0,
            choice -> choice.getHostNucleus() * CARRY + ((JoinChoice) choice).getWordNucleus());
        layers.add(layer);
      }
    }
  }

  /** The nuclei that some path reaches, that of the strongest rules first. */
  public List<Integer> nuclei() {
    List<Integer> nuclei = new ArrayList<>(4);
    for (Arc arc : layers.get(layers.size() - 1)) {
      if (!nuclei.contains(arc.to)) {
        nuclei.add(arc.to);
      }
    }
    return nuclei;
  }

  public List<Arc> strongestPath() {
    List<Arc> path = new ArrayList<>(layers.size());
    layers.forEach(layer -> path.add(layer.get(0)));
    return path;
  }

  /** A path to one of {@link #nuclei}, through the strongest outcomes that lead there. */
  public List<Arc> pathTo(int nucleus) {
    List<Arc> path = new ArrayList<>();
    int state = nucleus;
    for (int i = layers.size() - 1; i >= 0; i--) {
      int to = state;
      Arc arc = layers.get(i).stream().filter(each -> each.to == to).findFirst().orElseThrow();
      path.add(arc);
      state = arc.from;
    }
    Collections.reverse(path);
    return path;
  }

  private static void add(
      List<Arc> layer, Stage stage, int carry, ToIntFunction<NucleusChoice> from) {
    for (NucleusChoice choice : stage.choices()) {
      for (Option<Integer> option : choice.live()) {
        if (stage.outcomes().contains(option.getOutcome())) {
          layer.add(new Arc(from.applyAsInt(choice), carry + option.getOutcome(), choice, option));
        }
      }
    }
  }
}
