package org.accentsandhi.internal.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.facts.NumberStyle;
import org.accentsandhi.internal.lexicon.Counters;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.reading.WrittenNumber;
import org.accentsandhi.internal.text.MappedText;

/** Settles how each number is read, and spells it and its counter as words of their own. */
final class NumberPass {
  private final MappedText source;
  private final MappedText.Rewriter out = new MappedText.Rewriter();
  private final List<Token> pins = new ArrayList<>();
  private final Deque<Token> earlierPins;
  private int copied;

  /** The tokens of the text with its numbers spelled, and the choice for each number. */
  record Result(Draft draft, List<Token> tokens, List<NumberChoice> numbers) {}

  private NumberPass(Draft draft) {
    this.source = draft.text();
    this.earlierPins = new ArrayDeque<>(draft.pins());
  }

  /** Tokenises the draft, and again if it turns out to hold a number. */
  static Result run(Run run, Lexicon lexicon, Draft draft) {
    MappedText text = draft.text();
    List<Token> tokens = TokenPass.segment(lexicon, draft);
    List<WordFact> words = TokenPass.words(lexicon, draft, tokens);
    List<NumberChoice> numbers =
        new NumberFinder(lexicon, draft, tokens, words)
            .find().stream().map(found -> new NumberChoice(run, lexicon, text, found)).toList();
    if (numbers.isEmpty()) {
      return new Result(draft, tokens, numbers);
    }
    Neighbours.chain(words, word -> word.getMark() == Mark.NONE);
    run.settle(numbers);
    NumberPass pass = new NumberPass(draft);
    numbers.stream().filter(number -> number.outcome() != NumberStyle.WORD).forEach(pass::spell);
    if (pass.pins.isEmpty()) {
      return new Result(draft, tokens, numbers);
    }
    Draft spelled = new Draft(pass.finish(), pass.pins, draft.slashes());
    return new Result(spelled, TokenPass.segment(lexicon, spelled), numbers);
  }

  private void spell(NumberChoice number) {
    NumberFinder.Found found = number.getFound();
    copyUpTo(found.start());
    List<WrittenNumber.Part> parts =
        switch (number.outcome()) {
          case DIGIT_BY_DIGIT -> number.getNumber().digitByDigit();
          case PAIRED_DIGITS -> number.getNumber().paired();
          default -> number.getNumber().placeValue();
        };
    Counters.Irregular form = number.outcome() == NumberStyle.IRREGULAR ? number.getForm() : null;
    int regular = parts.size() - (form == null ? 0 : form.replaced());
    for (int i = 0; i < regular; i++) {
      pin(parts.get(i).entry(), i == 0 ? found.start() : parts.get(i).at());
    }
    if (form != null) {
      pin(form.entry(), regular == 0 ? found.start() : parts.get(regular).at());
    } else if (found.counter() != Lexicon.NO_WORD) {
      pin(found.counter(), found.end());
    }
    copied = found.end() + found.counter().getText().length();
    for (Entry suffix : found.suffixes()) {
      pin(suffix, copied);
      copied += suffix.getText().length();
    }
  }

  /** Copies the text between numbers, with the words that an earlier pass pinned there. */
  private void copyUpTo(int end) {
    int shift = out.length() - copied;
    while (!earlierPins.isEmpty() && earlierPins.element().end() <= end) {
      Token pin = earlierPins.remove();
      pins.add(new Token(pin.start() + shift, pin.end() + shift, pin.entry()));
    }
    out.copy(source, copied, end);
  }

  private void pin(Entry entry, int at) {
    int start = out.length();
    out.append(entry.getText(), source.origin(at));
    pins.add(new Token(start, out.length(), entry));
  }

  private MappedText finish() {
    copyUpTo(source.length());
    return out.finish(source.origin(0), source.origin(source.length()));
  }
}
