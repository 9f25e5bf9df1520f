package org.accentsandhi.internal.ranking;

import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.WordFact;

/**
 * What the CRF sees of a gap between two words. Cross-validation chose these features: more pairs
 * and triples of words only fit the noise in the labels.
 */
final class BoundaryFeatures {
  /** The dictionary's cost of a word stands for its rarity, in steps of this size. */
  private static final int COST_STEP = 1500;

  private static final int[] SENTENCE_MORAE = {26, 36, 50};
  private static final int[] MORAE_INTO_SENTENCE = {2, 3, 4, 6, 10, 20};
  private static final int[] WORD_MORAE = {1, 2, 3, 4, 5};

  private final Site site;
  private final Side before;
  private final Side after;
  private final WordFact left;
  private final WordFact right;
  private final boolean inside;
  private final Features features;

  /**
   * A gap in its sentence.
   *
   * @param moraeSoFar from the start of the sentence
   * @param cited whether the text is one word cited with a particle, as in a dictionary
   * @param nextRule the strongest rule at the next gap where a phrase may end
   */
  record Site(
      BoundaryChoice gap,
      Side before,
      Side after,
      int moraeSoFar,
      int sentenceMorae,
      boolean cited,
      String nextRule) {
    boolean isInsideGroup() {
      return before.first() == after.first();
    }

    int moraeAfter(View view) {
      return Math.min(8, isInsideGroup() && !view.free() ? gap.getMoraeAfter() : after.morae());
    }
  }

  private BoundaryFeatures(Site site, View view) {
    this.site = site;
    before = site.before;
    after = site.after;
    left = site.gap.getLeft();
    right = site.gap.getRight();
    inside = site.isInsideGroup();
    features = view.features().reserve(44);
  }

  static Features of(Site site, View view) {
    BoundaryFeatures seen = new BoundaryFeatures(site, view);
    seen.addWords();
    seen.addContext();
    seen.addRhythm(view);
    if (!view.free()) {
      seen.addRules();
    }
    return seen.features;
  }

  private void addWords() {
    features
        .add("left word, kind", left.getLemma(), Words.kind(left))
        .add("left word, right word", left.getLemma(), right.getLemma())
        .add("left kind", Words.kind(left))
        .add("right kind", Words.kind(right))
        .add("left kind, right kind", Words.kind(left), Words.kind(right))
        .add(
            "origins, parts of speech",
            left.getOrigin(),
            right.getOrigin(),
            left.getPartOfSpeech(),
            right.getPartOfSpeech())
        .add(
            "right script, part of speech, inside bunsetsu",
            script(right.getText()),
            right.getPartOfSpeech(),
            inside)
        .add(
            "right rarity, part of speech, inside bunsetsu",
            rarity(right),
            right.getPartOfSpeech(),
            inside)
        .add(
            "head rarity, part of speech, inside bunsetsu",
            rarity(before.head()),
            before.head().getPartOfSpeech(),
            inside)
        .add(
            "letters, origins, inside bunsetsu",
            left.getText().length(),
            right.getText().length(),
            left.getOrigin(),
            right.getOrigin(),
            inside)
        .add(
            "right ending, part of speech, inside bunsetsu",
            Words.ending(right.getText(), 1),
            right.getPartOfSpeech(),
            inside);
  }

  private void addContext() {
    WordFact beyond = after.last().getNext();
    features
        .add("head", before.head().getLemma())
        .add("head, left word", before.head().getLemma(), left.getText())
        .add("left bunsetsu", before.text())
        .add("right bunsetsu, left accented", after.text(), before.accented())
        .add("right kind, kind after it", Words.kind(right), Words.kind(right.getNext()))
        .add(
            "left kind, end of right bunsetsu, what follows",
            Words.kind(left),
            Words.kind(after.last()),
            beyond.getPartOfSpeech())
        .add(
            "right part of speech, word after its bunsetsu",
            right.getPartOfSpeech(),
            beyond.getLemma())
        .add(
            "kind before left bunsetsu, left kind, left accented",
            Words.kind(before.first().getPrevious()),
            Words.kind(left),
            before.accented())
        .add(
            "right word, ends clause, mark",
            right.getLemma(),
            beyond.getMorae() == 0,
            after.last().getMarkAfter());
  }

  private void addRhythm(View view) {
    int moraeAfter = site.moraeAfter(view);
    features
        .add(
            "right word, left accented, right accented",
            right.getLemma(),
            before.accented(),
            after.accented())
        .add(
            "right word, morae after, right accented",
            right.getLemma(),
            moraeAfter,
            after.accented())
        .add(
            "left accented, right accented, morae after, inside bunsetsu",
            before.accented(),
            after.accented(),
            moraeAfter,
            inside)
        .add(
            "own accents, parts of speech",
            Words.accentKind(left),
            Words.accentKind(right),
            left.getPartOfSpeech(),
            right.getPartOfSpeech())
        .add(
            "morae to comma, right part of speech, left accented",
            Math.min(10, site.gap.getMoraeToComma()),
            right.getPartOfSpeech(),
            before.accented());
    if (site.cited) {
      features
          .add("cited word, mark", site.gap.getMark())
          .add(
              "cited word, length, inside bunsetsu",
              Math.min(8, (site.moraeSoFar + moraeAfter) / 2),
              inside);
    }
    for (int i = 0; i < WORD_MORAE.length && right.getMorae() > WORD_MORAE[i]; i++) {
      features.add(
          "right morae over, part of speech, inside bunsetsu",
          WORD_MORAE[i],
          right.getPartOfSpeech(),
          inside);
    }
    for (int i = MORAE_INTO_SENTENCE.length - 1;
        i >= 0 && site.moraeSoFar <= MORAE_INTO_SENTENCE[i];
        i--) {
      features.add("morae into sentence at most, inside bunsetsu", MORAE_INTO_SENTENCE[i], inside);
    }
  }

  private void addRules() {
    BoundaryChoice gap = site.gap;
    WordFact further = right.getNext();
    int fall = before.accented() ? Math.min(4, before.morae() - gap.getBefore().getNucleus()) : -1;
    features
        .add("morae since fall, right word", fall, right.getLemma())
        .add(
            "morae since fall, right nucleus, inside bunsetsu",
            fall,
            Math.min(5, gap.getAfter().getNucleus()),
            inside)
        .add("rule at next gap, inside bunsetsu", site.nextRule, inside)
        .add(
            "three links, morae after right word, left morae",
            left.getLink(),
            gap.getLink(),
            further.getLink(),
            Math.min(4, further.getMorae()),
            Math.min(4, left.getMorae()));
    for (int i = 0; i < SENTENCE_MORAE.length && site.sentenceMorae > SENTENCE_MORAE[i]; i++) {
      features.add("sentence morae over, rule", SENTENCE_MORAE[i], BoundaryGraph.ruleAt(gap));
    }
  }

  private static int rarity(WordFact word) {
    return word.getEntry().getCosts().own() / COST_STEP;
  }

  private static Character.UnicodeScript script(String text) {
    return Character.UnicodeScript.of(text.isEmpty() ? ' ' : text.codePointAt(0));
  }
}
