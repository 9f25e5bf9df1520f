package org.accentsandhi.internal.pipeline;

import java.util.function.UnaryOperator;
import lombok.Getter;
import org.accentsandhi.facts.Boundary;
import org.accentsandhi.facts.Break;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Mark;

/** The choice of what falls between two spoken words. */
@Getter
public final class BoundaryChoice extends Choice<Break> implements Boundary {
  private final WordFact left;
  private final WordFact right;
  private final BunsetsuFact before;
  private final BunsetsuFact after;
  private final int moraeBefore;

  BoundaryChoice(Run run, BunsetsuFact before, WordFact left, int moraeBefore, BunsetsuFact after) {
    super(run);
    this.before = before;
    this.left = left;
    this.moraeBefore = moraeBefore;
    this.after = after;
    this.right = after == before ? left.getNext() : after.getFirst();
  }

  @Override
  public Link getLink() {
    return right.getLink();
  }

  @Override
  public Mark getMark() {
    return right.getMarkBefore();
  }

  @Override
  public int getMoraeAfter() {
    int morae = right.getMorae();
    for (WordFact word = right.getNext();
        word.getLink() != Link.BUNSETSU && word.getLink() != Link.ATTACHED;
        word = word.getNext()) {
      morae += word.getMorae();
    }
    return morae;
  }

  @Override
  public int getMoraeSinceComma() {
    return moraeFrom(left, WordFact::getPrevious);
  }

  @Override
  public int getMoraeToComma() {
    return moraeFrom(right, WordFact::getNext);
  }

  private static int moraeFrom(WordFact first, UnaryOperator<WordFact> onward) {
    int morae = 0;
    for (WordFact word = first; word != WordFact.NONE; word = onward.apply(word)) {
      morae += word.getMorae();
    }
    return morae;
  }

  @Override
  protected Break unchanged() {
    return Break.NONE;
  }
}
