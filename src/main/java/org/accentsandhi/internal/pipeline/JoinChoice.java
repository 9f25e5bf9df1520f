package org.accentsandhi.internal.pipeline;

import java.util.List;
import lombok.Getter;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.Join;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Mode;
import org.accentsandhi.facts.PrefixClass;
import org.accentsandhi.internal.lexicon.Attachment;

/** The choice of a nucleus when a word or a bunsetsu is added to one hypothesis of its host. */
@Getter
public final class JoinChoice extends NucleusChoice implements Join {
  private final Link link;
  private final WordFact host;
  private final WordFact word;
  private final int hostMorae;
  private final int hostNucleus;
  private final int wordNucleus;
  private final Attachment attachment;

  /** What is joined: the words up to {@code split}, and those from it on. */
  record Sides(List<WordFact> words, int split, int hostMorae, int morae) {}

  JoinChoice(Run run, Sides sides, int hostNucleus, int wordNucleus) {
    super(run, sides.words, sides.morae);
    this.host = sides.words.get(sides.split - 1);
    this.word = sides.words.get(sides.split);
    this.link = word.getLink();
    this.hostMorae = sides.hostMorae;
    this.hostNucleus = hostNucleus;
    this.wordNucleus = wordNucleus;
    this.attachment =
        link == Link.ATTACHED ? word.getEntry().attachmentAfter(host.getEntry()) : Attachment.NONE;
  }

  @Override
  public WordFact getFirst() {
    return getWords().get(0);
  }

  @Override
  public int getWordMorae() {
    return getMorae() - hostMorae;
  }

  @Override
  public Mode getMode() {
    return attachment.mode();
  }

  @Override
  public int getValue() {
    return inside(attachment.value());
  }

  @Override
  public int getAccentedValue() {
    return inside(attachment.accentedValue());
  }

  @Override
  public CompoundClass getCompoundClass() {
    return word.getEntry().getCompoundClass();
  }

  @Override
  public PrefixClass getPrefixClass() {
    return host.getEntry().getPrefixClass();
  }

  @Override
  boolean isInherited(int nucleus) {
    return nucleus == hostNucleus || (wordNucleus > 0 && nucleus == hostMorae + wordNucleus);
  }

  @Override
  protected Integer unchanged() {
    return hostNucleus;
  }

  private int inside(int value) {
    return Math.max(1 - hostMorae, Math.min(value, getWordMorae()));
  }
}
