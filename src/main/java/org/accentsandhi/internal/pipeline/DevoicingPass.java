package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Devoicing;
import org.accentsandhi.facts.Word;
import org.accentsandhi.internal.phonology.Sound;

/** Lets the rules devoice the vowels of finished phrases. */
final class DevoicingPass {
  private DevoicingPass() {}

  static void run(Run run, List<AccentPhrase> phrases) {
    List<Devoicing> candidates = new ArrayList<>();
    for (AccentPhrase phrase : phrases) {
      int position = 0;
      for (WordFact word : phrase.getWords()) {
        for (int i = 1; i <= word.getMorae(); i++) {
          position++;
          Sound sound = word.getSounds().get(i - 1);
          if (sound.isHighVowel() && sound.isVoiceless()) {
            candidates.add(new Candidate(run, phrase, position, word.moraAt(i)));
          }
        }
      }
    }
    run.fire(candidates);
  }

  @RequiredArgsConstructor
  private static final class Candidate implements Devoicing {
    private final Run run;
    private final AccentPhrase phrase;
    private final int position;
    @Getter private final MoraFact mora;

    @Override
    public Word getWord() {
      return mora.word();
    }

    @Override
    public boolean isAccented() {
      return position == phrase.getNucleus();
    }

    @Override
    public boolean isBeforePause() {
      return phrase.isBeforePause() && position == phrase.getSounds().size();
    }

    @Override
    public boolean isQuestion() {
      return phrase.isQuestion();
    }

    @Override
    public void devoice() {
      phrase.getDevoiced().put(position, run.acting());
    }
  }
}
