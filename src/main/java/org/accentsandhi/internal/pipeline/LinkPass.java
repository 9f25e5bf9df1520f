package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Link;

/** Groups words into bunsetsu. */
final class LinkPass {
  private LinkPass() {}

  static List<BunsetsuFact> run(Run run, List<WordFact> words) {
    List<LinkChoice> choices = new ArrayList<>();
    for (WordFact word : words) {
      if (word.getPrevious() != WordFact.NONE) {
        choices.add(new LinkChoice(run, word));
      }
    }
    run.settle(choices);
    for (LinkChoice choice : choices) {
      choice.getRight().setLinkChoice(choice);
      choice.getRight().setLink(choice.outcome());
    }
    List<BunsetsuFact> bunsetsu = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= words.size(); end++) {
      if (end == words.size() || words.get(end).getLink() == Link.BUNSETSU) {
        BunsetsuFact next = new BunsetsuFact(words.subList(start, end));
        if (next.getFirst().getPrevious() != WordFact.NONE) {
          next.follow(bunsetsu.get(bunsetsu.size() - 1));
        }
        bunsetsu.add(next);
        start = end;
      }
    }
    return bunsetsu;
  }
}
