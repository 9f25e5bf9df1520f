package org.accentsandhi.internal.lexicon;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.Builder;
import lombok.Getter;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.Conjugation;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Modification;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.facts.PrefixClass;
import org.accentsandhi.facts.Subclass;
import org.accentsandhi.internal.phonology.Sound;

/** A word of the dictionary in one spelling and form, with its codes parsed into types. */
@Getter
@Builder(toBuilder = true)
public final class Entry {
  /** The written form, in NFKC. */
  private final String text;

  private final String lemma;

  /** A loanword's spelling in its source language, or another gloss that UniDic gives the lemma. */
  @Builder.Default private final String gloss = "";

  /** The written dictionary form. */
  @Builder.Default private final String baseText = "";

  /** The pronunciation, with long vowels as ー. Empty if unknown. */
  private final String reading;

  /** The reading in ordinary kana spelling. */
  @Builder.Default private final String spelling = "";

  private final String baseReading;

  /** UniDic's part of speech, its levels joined with hyphens. */
  private final String tag;

  @Builder.Default private final String conjugationTag = "";
  @Builder.Default private final String formTag = "";
  private final PartOfSpeech partOfSpeech;
  @Builder.Default private final Subclass subclass = Subclass.GENERAL;
  @Builder.Default private final Conjugation conjugation = Conjugation.NONE;
  @Builder.Default private final Form form = Form.NONE;
  @Builder.Default private final Origin origin = Origin.OTHER;
  @Builder.Default private final List<Integer> accents = List.of();
  @Builder.Default private final CompoundClass compoundClass = CompoundClass.NONE;
  @Builder.Default private final PrefixClass prefixClass = PrefixClass.NONE;
  @Builder.Default private final Modification modification = Modification.NONE;
  private final int modificationValue;

  /** How the word attaches to each kind of host; the first that fits counts. */
  @Builder.Default private final List<Attachment> attachments = List.of();

  /** UniDic's 語頭変化結合型: how a numeral changes the start of its counter. */
  @Builder.Default private final String initialConnection = "";

  /** UniDic's 語末変化結合型: how a counter changes the end of its numeral. */
  @Builder.Default private final String finalConnection = "";

  /** Whether the first consonant is voiced by rendaku or a numeral. */
  private final boolean voiced;

  @Builder.Default private final Numeral numeral = Numeral.NONE;
  @Builder.Default private final Counter counter = Counter.NONE;

  /** Whether the tables of numerals and counters made this entry. */
  private final boolean ofNumber;

  @Builder.Default private final Set<String> classes = Set.of();
  @Builder.Default private final boolean known = true;

  /** Whether the word comes from {@code words.tsv} or a user's dictionary. */
  private final boolean added;

  /** The ways to read a word that the dictionary lacks as written, each as the word it would be. */
  @Builder.Default private final Map<Guess, Entry> guesses = Map.of();

  /** Which of those ways gave this entry. */
  @Builder.Default private final Guess guess = Guess.NONE;

  /** In a word that is spelled out, the mora that has the accent of the last letter's name. */
  private final int lastLetterNucleus;

  /** The nucleus that {@code loan-endings.tsv} gives a word with no accent of its own, or -1. */
  @Builder.Default private final int endingNucleus = -1;

  private final Costs costs;

  /** Whether the text spells the word in a way that the dictionary lacks. */
  private final boolean variant;

  /** The reading's morae and their count, which the builder derives from it. */
  private final List<Sound> sounds;

  private final int morae;

  /** The morae of the dictionary form, which the builder counts; 0 if that form is not given. */
  private final int baseMorae;

  /** What models group words by: a function word is its own kind, others go by tag and form. */
  @Getter(lazy = true)
  private final String kind = describeKind();

  /** What the tokeniser knows of an entry: its connection ids and its own cost. */
  public record Costs(int leftId, int rightId, int own) {}

  /** Lombok writes the rest. */
  @SuppressWarnings("NullAway.Init") // A builder starts empty.
  public static final class EntryBuilder {
    private String reading = "";
    private List<Sound> sounds = List.of();
    private int morae;
    private String baseReading = "";
    private int baseMorae;

    public EntryBuilder baseReading(String katakana) {
      baseReading = katakana;
      baseMorae = Sound.split(katakana).size();
      return this;
    }

    public EntryBuilder reading(String katakana) {
      reading = katakana;
      sounds = Sound.split(katakana);
      morae = sounds.size();
      return this;
    }
  }

  /** The morae of the dictionary form. */
  public int getBaseMorae() {
    return baseMorae == 0 ? morae : baseMorae;
  }

  /** Whether {@code word-classes.tsv} puts the word in this class. */
  public boolean is(String wordClass) {
    return classes.contains(wordClass);
  }

  /** How the word attaches to this host. */
  public Attachment attachmentAfter(Entry host) {
    for (Attachment attachment : attachments) {
      if (attachment.host().matches(host)) {
        return attachment;
      }
    }
    return Attachment.NONE;
  }

  /** The same word with another reading. Its accents stand only if its length does. */
  public Entry readAs(String newReading) {
    boolean sameLength = Sound.split(newReading).size() == getMorae();
    return toBuilder()
        .reading(newReading)
        .spelling(newReading)
        .baseReading(sameLength ? baseReading : "")
        .accents(sameLength ? accents : List.of())
        .build();
  }

  private String describeKind() {
    boolean functional =
        partOfSpeech == PartOfSpeech.PARTICLE || partOfSpeech == PartOfSpeech.AUXILIARY;
    return (functional ? text + " " + tag : form == Form.NONE ? tag : tag + " " + form).intern();
  }
}
