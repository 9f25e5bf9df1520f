package org.accentsandhi.internal.pipeline;

import org.accentsandhi.facts.Mora;
import org.accentsandhi.internal.phonology.Sound;

/** The mora at a position of a word, counted from 1. */
public record MoraFact(WordFact word, int position) implements Mora {
  static final MoraFact NONE = new MoraFact(WordFact.NONE, 0);

  public Sound sound() {
    return position == 0 ? Sound.SILENCE : word.getSounds().get(position - 1);
  }

  @Override
  public String getText() {
    return sound().text();
  }

  @Override
  public boolean isSpecial() {
    return sound().isSpecial();
  }

  @Override
  public boolean isOffglide() {
    if (position < 2 || !sound().isBareVowel() || sound().vowel() != 'i') {
      return false;
    }
    return !getPrevious().isSpecial() && getPrevious().sound().vowel() != 'i';
  }

  @Override
  public boolean isRepeatedVowel() {
    return sound().isBareVowel() && sound().vowel() == getPrevious().sound().vowel();
  }

  @Override
  public boolean isVoiceless() {
    return sound().isVoiceless();
  }

  @Override
  public boolean isFricative() {
    return sound().isFricative();
  }

  @Override
  public boolean isHighVowel() {
    return sound().isHighVowel();
  }

  @Override
  public boolean isDevoiceable() {
    return isHighVowel() && isVoiceless() && getNext().isVoiceless();
  }

  @Override
  public MoraFact getPrevious() {
    return position > 1
        ? word.moraAt(position - 1)
        : word.getPrevious().moraAt(word.getPrevious().getMorae());
  }

  @Override
  public MoraFact getNext() {
    return position < word.getMorae() ? word.moraAt(position + 1) : word.getNext().moraAt(1);
  }
}
