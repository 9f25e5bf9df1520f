package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Notations;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.text.MappedText;

/**
 * Puts dates, times, signs and other notations into words, so that only plain numbers and counters
 * are left. Each row of the table works on what the rows above it have left.
 */
final class NotationPass {
  private NotationPass() {}

  /** The reworded draft, and the choices in the order of the text. */
  record Result(Draft draft, List<NotationChoice> choices) {}

  static Result run(Run run, Lexicon lexicon, Draft original) {
    Notations notations = lexicon.getNotations();
    BitSet signs = notations.signsIn(original.text().getText());
    if (signs.isEmpty()) {
      return new Result(original, List.of());
    }
    Draft draft = original;
    List<NotationChoice> all = new ArrayList<>();
    for (Notations.Convention convention : notations.getConventions()) {
      List<NotationChoice> choices =
          convention.signs().intersects(signs) ? find(run, lexicon, convention, draft) : List.of();
      if (!choices.isEmpty()) {
        run.settle(choices);
        all.addAll(choices);
        draft = reword(draft, choices);
        signs = notations.signsIn(draft.text().getText());
      }
    }
    all.sort(Comparator.comparingInt(NotationChoice::getStart));
    return new Result(draft, all);
  }

  /** The matches that touch no pinned word and span no marked boundary. */
  private static List<NotationChoice> find(
      Run run, Lexicon lexicon, Notations.Convention convention, Draft draft) {
    BitSet cuts = draft.cuts();
    BitSet pinned = new BitSet();
    draft.pins().forEach(pin -> pinned.set(pin.start(), pin.end()));
    return convention
        .pattern()
        .matcher(draft.text().getText())
        .results()
        .filter(match -> match.end() > match.start())
        .filter(match -> pinned.get(match.start(), match.end()).isEmpty())
        .filter(match -> cuts.get(match.start() + 1, match.end()).isEmpty())
        .map(match -> new NotationChoice(run, lexicon, convention, draft.text(), match))
        .toList();
  }

  private static Draft reword(Draft draft, List<NotationChoice> choices) {
    MappedText text = draft.text();
    MappedText.Rewriter out = new MappedText.Rewriter();
    List<Token> pins = new ArrayList<>();
    int copied = 0;
    for (int i = 0; i <= choices.size(); i++) {
      int upTo = i < choices.size() ? choices.get(i).getMatch().start() : text.length();
      int shift = out.length() - copied;
      while (pins.size() < draft.pins().size() && draft.pins().get(pins.size()).start() < upTo) {
        Token pin = draft.pins().get(pins.size());
        pins.add(new Token(pin.start() + shift, pin.end() + shift, pin.entry()));
      }
      out.copy(text, copied, upTo);
      if (i < choices.size()) {
        choices.get(i).write(out);
        copied = choices.get(i).getMatch().end();
      }
    }
    return new Draft(out.finish(text.origin(0), text.origin(text.length())), pins, draft.slashes());
  }
}
