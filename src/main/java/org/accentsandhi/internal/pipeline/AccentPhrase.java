package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import lombok.Getter;
import lombok.Setter;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.phonology.Sound;
import org.jspecify.annotations.Nullable;

/** An accent phrase: its words, the lattice of its nuclei, and the path chosen through it. */
@Getter
public final class AccentPhrase {
  private final List<BunsetsuFact> bunsetsu;
  private final List<WordFact> words = new ArrayList<>();
  private final List<Sound> sounds = new ArrayList<>();

  /** Whether a pause or the end of the piece follows. */
  private final boolean beforePause;

  /** One stage for each bunsetsu after the first. */
  private final List<Stage> precedence = new ArrayList<>(1);

  /** The rule that devoiced each devoiced mora, by its position from 1. */
  private final Map<Integer, RuleInfo> devoiced = new TreeMap<>();

  /** The chance that the phrase is wholly right, if a model gave one. */
  @Setter private OptionalDouble confidence = OptionalDouble.empty();

  private @Nullable Lattice lattice;
  private Verdict verdict = new Verdict(0, List.of(), Map.of(), false);

  /**
   * How the nucleus was settled.
   *
   * @param path the steps that lead to it
   * @param probabilities of each possible nucleus, if a model gave them
   * @param byModel whether a model chose among several nuclei
   */
  public record Verdict(
      int nucleus, List<Lattice.Arc> path, Map<Integer, Double> probabilities, boolean byModel) {}

  AccentPhrase(List<BunsetsuFact> bunsetsu, boolean beforePause) {
    this.bunsetsu = bunsetsu;
    this.beforePause = beforePause;
    bunsetsu.forEach(part -> words.addAll(part.getWords()));
    words.forEach(word -> sounds.addAll(word.getSounds()));
  }

  public Lattice getLattice() {
    if (lattice == null) {
      lattice = new Lattice(this);
    }
    return lattice;
  }

  public void settle(Verdict chosen) {
    verdict = chosen;
  }

  /** Takes the strongest outcome at each step. */
  public void settleByStrength() {
    List<Lattice.Arc> path = getLattice().strongestPath();
    verdict = new Verdict(path.get(path.size() - 1).to(), path, Map.of(), false);
  }

  /** The nuclei that the engine chose among. */
  public Collection<Integer> possibleNuclei() {
    return verdict.byModel ? verdict.probabilities.keySet() : getLattice().nuclei();
  }

  public int getNucleus() {
    return verdict.nucleus;
  }

  public boolean isQuestion() {
    return words.get(words.size() - 1).getMarkAfter() == Mark.QUESTION;
  }

  /** The nuclei that the first {@code n} bunsetsu may have. */
  List<Integer> hypothesesBefore(int n) {
    return n == 1 ? bunsetsu.get(0).hypotheses() : precedence.get(n - 2).outcomes();
  }
}
