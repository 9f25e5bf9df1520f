package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import org.accentsandhi.facts.Bunsetsu;
import org.accentsandhi.facts.Link;
import org.jspecify.annotations.Nullable;

/** A bunsetsu, or the part of one that lies in a phrase, with the derivation of its accent. */
@Getter
public final class BunsetsuFact implements Bunsetsu {
  private static final BunsetsuFact NONE = new BunsetsuFact(List.of(WordFact.NONE));

  private final List<WordFact> words;
  private final WordFact head;
  private final int morae;

  /** One stage for each word derived so far. */
  private final List<Stage> stages = new ArrayList<>();

  private @Nullable BunsetsuFact previous;
  private @Nullable BunsetsuFact next;

  BunsetsuFact(List<WordFact> words) {
    this.words = words;
    int last = words.size() - 1;
    while (last > 0 && words.get(last).getLink() == Link.ATTACHED) {
      last--;
    }
    this.head = words.get(last);
    int sum = 0;
    for (WordFact word : words) {
      sum += word.getMorae();
    }
    this.morae = sum;
  }

  void follow(BunsetsuFact before) {
    previous = before;
    before.next = this;
  }

  /** The nuclei that are still possible, that of the strongest rules first. */
  List<Integer> hypotheses() {
    return stages.get(stages.size() - 1).outcomes();
  }

  @Override
  public WordFact getFirst() {
    return words.get(0);
  }

  @Override
  public WordFact getLast() {
    return words.get(words.size() - 1);
  }

  @Override
  public int getNucleus() {
    return stages.isEmpty() ? 0 : hypotheses().get(0);
  }

  @Override
  public boolean isFlat() {
    return getNucleus() == 0;
  }

  @Override
  public BunsetsuFact getPrevious() {
    return previous == null ? NONE : previous;
  }

  @Override
  public BunsetsuFact getNext() {
    return next == null ? NONE : next;
  }
}
