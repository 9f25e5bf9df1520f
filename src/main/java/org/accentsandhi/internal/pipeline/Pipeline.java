package org.accentsandhi.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.SandhiException;
import org.accentsandhi.facts.Mark;
import org.accentsandhi.internal.engine.RuleBase;
import org.accentsandhi.internal.engine.RuleSession;
import org.accentsandhi.internal.lexicon.Background;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Unidic;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.text.MappedText;
import org.accentsandhi.internal.text.Pieces;
import org.accentsandhi.internal.unknown.UnknownWords;
import org.jspecify.annotations.Nullable;

/** Runs the passes over a text. Thread-safe. */
@Getter
@RequiredArgsConstructor
public final class Pipeline {
  /** The most characters of one call. */
  public static final int LONGEST_TEXT = 1_000_000;

  private final Lexicon lexicon;
  private final UnknownWords unknownWords;
  private final RuleBase rules;

  /**
   * How one call is run.
   *
   * @param marked whether a {@code /} in the text is a phrase boundary, and there are no others
   * @param watch the rule whose example this is, if it is one
   */
  public record Settings(
      Ranker ranker, boolean marked, @Nullable RuleWatch watch, UserWords userWords) {
    public Settings(Ranker ranker, boolean marked, @Nullable RuleWatch watch) {
      this(ranker, marked, watch, UserWords.NONE);
    }
  }

  /** Loads the dictionary, the tables and the rules side by side. */
  public static Pipeline load(Sources sources) {
    Unidic.preload();
    record Words(Lexicon lexicon, UnknownWords unknown) {}
    Background<Words> loading =
        new Background<>(
            "lexicon",
            () -> {
              Lexicon lexicon = new Lexicon(sources.tables());
              return new Words(lexicon, new UnknownWords(lexicon, lexicon.getTables()));
            });
    RuleBase rules = RuleBase.load(sources.ruleFiles());
    Words words = loading.get();
    return new Pipeline(words.lexicon(), words.unknown(), rules);
  }

  /** Analyses the text piece by piece, handing on each so that none need be kept. */
  public void analyse(String text, Settings settings, Consumer<Sentence> results) {
    if (text.length() > LONGEST_TEXT) {
      throw new SandhiException(
          String.format(
              Locale.ROOT,
              "the text has %,d characters; the limit for one line or call is %,d",
              text.length(),
              LONGEST_TEXT));
    }
    int start = 0;
    while (start < text.length()) {
      int end = Pieces.end(text, start);
      results.accept(analyse(MappedText.normalise(text, start, end), settings));
      start = end;
    }
  }

  /** Analyses a short text as one piece, so that one label can be laid along it. */
  public Sentence analyseWhole(String text, Settings settings) {
    return analyse(MappedText.normalise(text, 0, text.length()), settings);
  }

  /** Says words that are already chosen and read as one phrase, as far as its length allows. */
  public List<AccentPhrase> say(List<Entry> entries, Ranker ranker) {
    try (RuleSession session = rules.open()) {
      Run run = new Run(session, null);
      List<BunsetsuFact> bunsetsu = bunsetsuOf(run, entries);
      List<AccentPhrase> phrases =
          PhrasePass.run(run, bunsetsu, BoundaryPass.run(run, ranker, bunsetsu, true));
      ranker.chooseNuclei(phrases);
      return phrases;
    }
  }

  /** Derives every phrase that the rules allow among a few words that are chosen and read. */
  public Phrasings phrasings(List<Entry> entries) {
    try (RuleSession session = rules.open()) {
      Run run = new Run(session, null);
      return Phrasings.of(run, bunsetsuOf(run, entries));
    }
  }

  private static List<BunsetsuFact> bunsetsuOf(Run run, List<Entry> entries) {
    List<WordFact> tokens = new ArrayList<>();
    int at = 0;
    for (Entry entry : entries) {
      tokens.add(new WordFact(entry, at, at + entry.getText().length(), Mark.NONE));
      at += entry.getText().length();
    }
    List<BunsetsuFact> bunsetsu = LinkPass.run(run, Neighbours.chain(tokens, WordFact::isSpoken));
    BunsetsuPass.run(run, bunsetsu);
    return bunsetsu;
  }

  private Sentence analyse(MappedText piece, Settings settings) {
    try (RuleSession session = rules.open()) {
      return passes(new Run(session, settings.watch), piece, settings);
    }
  }

  private Sentence passes(Run run, MappedText text, Settings settings) {
    Draft draft = settings.marked ? Draft.marked(text) : new Draft(text, List.of(), Set.of());
    draft = UserWordPass.run(lexicon, settings.userWords, draft);
    NotationPass.Result worded = NotationPass.run(run, lexicon, draft);
    NumberPass.Result spelled = NumberPass.run(run, lexicon, worded.draft());
    List<WordFact> tokens =
        TokenPass.mended(lexicon, unknownWords, spelled.draft(), spelled.tokens());
    List<WordFact> words = ReadingPass.run(run, lexicon, settings.ranker, tokens);
    words.forEach(word -> word.spell(lexicon.getLongVowels()));
    List<BunsetsuFact> bunsetsu = LinkPass.run(run, words);
    BunsetsuPass.run(run, bunsetsu);
    List<BoundaryChoice> gaps = BoundaryPass.run(run, settings.ranker, bunsetsu, settings.marked);
    List<AccentPhrase> phrases = PhrasePass.run(run, bunsetsu, gaps);
    settings.ranker.chooseNuclei(phrases);
    DevoicingPass.run(run, phrases);
    return new Sentence(tokens, worded.choices(), spelled.numbers(), gaps, phrases);
  }
}
