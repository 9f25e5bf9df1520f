package org.accentsandhi.internal.pipeline;

import lombok.Getter;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.facts.Pair;
import org.accentsandhi.facts.PartOfSpeech;

/** The choice of how a word is linked to the one before. */
@Getter
public final class LinkChoice extends Choice<Link> implements Pair {
  private final WordFact right;

  LinkChoice(Run run, WordFact right) {
    super(run);
    this.right = right;
  }

  @Override
  public WordFact getLeft() {
    return right.getPrevious();
  }

  @Override
  public PartOfSpeech getPartOfSpeech() {
    return right.getPartOfSpeech();
  }

  @Override
  public Mark getMark() {
    return right.getMarkBefore();
  }

  @Override
  protected Link unchanged() {
    return Link.BUNSETSU;
  }
}
