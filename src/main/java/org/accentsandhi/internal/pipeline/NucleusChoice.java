package org.accentsandhi.internal.pipeline;

import java.util.List;
import java.util.stream.Collectors;
import lombok.Getter;
import org.accentsandhi.facts.Link;

/** The choice of a nucleus for a run of words, after one more has been added. */
@Getter
public abstract class NucleusChoice extends Choice<Integer> {
  /** The words so far, those being added included. */
  private final List<WordFact> words;

  private final int morae;

  NucleusChoice(Run run, List<WordFact> words, int morae) {
    super(run);
    this.words = words;
    this.morae = morae;
  }

  /** The word being added, or the first of them. */
  public abstract WordFact getWord();

  public abstract Link getLink();

  public abstract int getHostMorae();

  public abstract int getHostNucleus();

  /** Whether a nucleus stands where the host or the word had one before this step. */
  abstract boolean isInherited(int nucleus);

  public final MoraFact moraAt(int position) {
    int before = morae;
    for (int i = words.size() - 1; i >= 0; i--) {
      before -= words.get(i).getMorae();
      if (position > before) {
        return words.get(i).moraAt(position - before);
      }
    }
    return MoraFact.NONE;
  }

  @Override
  protected final Integer checked(Integer nucleus) {
    if (nucleus < 0 || nucleus > morae) {
      String text = words.stream().map(WordFact::getText).collect(Collectors.joining());
      throw new IllegalArgumentException(
          "put the nucleus outside the phrase: on mora "
              + nucleus
              + " of "
              + text
              + ", which has "
              + morae);
    }
    return nucleus;
  }
}
