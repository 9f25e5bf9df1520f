package org.accentsandhi.internal.pipeline;

import java.util.List;
import org.accentsandhi.facts.Accent;
import org.accentsandhi.facts.Link;

/** The choice of a word's own accent. */
public final class AccentChoice extends NucleusChoice implements Accent {
  AccentChoice(Run run, WordFact word) {
    super(run, List.of(word), word.getMorae());
  }

  @Override
  public WordFact getWord() {
    return getWords().get(0);
  }

  @Override
  public List<Integer> getListed() {
    return getWord().getEntry().getAccents();
  }

  @Override
  public int getListedCount() {
    return getListed().size();
  }

  @Override
  public int getLastLetterNucleus() {
    return getWord().getEntry().getLastLetterNucleus();
  }

  @Override
  public int getEndingNucleus() {
    return getWord().getEntry().getEndingNucleus();
  }

  @Override
  public Link getLink() {
    return Link.BUNSETSU;
  }

  @Override
  public int getHostMorae() {
    return 0;
  }

  @Override
  public int getHostNucleus() {
    return 0;
  }

  @Override
  boolean isInherited(int nucleus) {
    return getListed().contains(nucleus);
  }

  @Override
  protected Integer unchanged() {
    return getListedCount() == 0 ? 0 : getListed().get(0);
  }
}
