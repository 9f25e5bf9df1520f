package org.accentsandhi.internal.ranking;

import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.WordFact;

/** What the CRF sees of a gap between two words. */
final class BoundaryFeatures {
  /** The dictionary's cost of a word stands for its rarity, in steps of this size. */
  private static final int COST_STEP = 1500;

  private final BoundaryChoice gap;
  private final Side before;
  private final Side after;
  private final WordFact left;
  private final WordFact right;
  private final String leftKind;
  private final String rightKind;
  private final boolean inside;
  private final int leftMorae;
  private final int rightMorae;
  private final Features features;

  private BoundaryFeatures(BoundaryChoice gap, Side before, Side after, View view) {
    this.gap = gap;
    this.before = before;
    this.after = after;
    left = gap.getLeft();
    right = gap.getRight();
    leftKind = Words.kind(left);
    rightKind = Words.kind(right);
    inside = before.first() == after.first();
    leftMorae = Math.min(8, view.free() ? before.morae() : gap.getMoraeBefore());
    rightMorae = Math.min(8, inside && !view.free() ? gap.getMoraeAfter() : after.morae());
    features = view.features().reserve(56);
  }

  /**
   * The flag {@code alone} says that the text is one word cited with a particle, as in a
   * dictionary.
   */
  static Features of(BoundaryChoice gap, Side before, Side after, boolean alone, View view) {
    BoundaryFeatures seen = new BoundaryFeatures(gap, before, after, view);
    seen.addWords();
    seen.addContext();
    seen.addRhythm(alone);
    if (!view.free()) {
      seen.addRules();
    }
    return seen.features;
  }

  private void addWords() {
    String rightTag = right.getEntry().getTag();
    int leftRarity = before.head().getEntry().getCosts().own() / COST_STEP;
    int rightRarity = right.getEntry().getCosts().own() / COST_STEP;
    features
        .add("left", left.getLemma(), leftKind)
        .add("right", right.getLemma(), rightTag)
        .add("right, as written", right.getText())
        .add("left kind", leftKind)
        .add("right kind", rightKind)
        .add("kinds", leftKind, rightKind)
        .add("words", left.getLemma(), right.getLemma())
        .add("left, right kind", left.getLemma(), rightTag)
        .add("left kind, right", leftKind, right.getLemma())
        .add(
            "origins",
            left.getOrigin(),
            right.getOrigin(),
            left.getPartOfSpeech(),
            right.getPartOfSpeech())
        .add(
            "scripts",
            script(left.getText(), true),
            script(right.getText(), false),
            leftKind,
            right.getPartOfSpeech())
        .add("right rarity", rightRarity, right.getPartOfSpeech(), inside)
        .add("left rarity", leftRarity, before.head().getPartOfSpeech(), inside)
        .add(
            "letters",
            left.getText().length(),
            right.getText().length(),
            left.getOrigin(),
            right.getOrigin(),
            inside)
        .add(
            "last letter",
            Words.ending(before.head().getText(), 1),
            right.getPartOfSpeech(),
            inside)
        .add(
            "right's last letter",
            Words.ending(right.getText(), 1),
            right.getPartOfSpeech(),
            inside);
  }

  private void addContext() {
    String rightTag = right.getEntry().getTag();
    WordFact further = right.getNext();
    WordFact beyond = after.last().getNext();
    features
        .add("head", before.head().getLemma())
        .add("head, left", before.head().getLemma(), left.getText())
        .add("head, right", before.head().getLemma(), right.getLemma())
        .add(
            "head kind, kinds",
            before.head().getEntry().getTag(),
            leftKind,
            right.getPartOfSpeech())
        .add("two left", Words.kind(left.getPrevious()), leftKind)
        .add("two left, right", left.getPrevious().getLemma(), left.getLemma(), right.getLemma())
        .add("two right", right.getLemma(), further.getText())
        .add("two right kinds", rightKind, Words.kind(further))
        .add("left, two right", left.getText(), right.getLemma(), further.getText())
        .add("three kinds", left.getEntry().getTag(), rightTag, further.getEntry().getTag())
        .add("right ending", right.getPartOfSpeech(), Words.kind(after.last()), before.accented())
        .add("three bunsetsu", leftKind, Words.kind(after.last()), beyond.getPartOfSpeech())
        .add("beyond", right.getPartOfSpeech(), beyond.getLemma())
        .add("before left", Words.kind(before.first().getPrevious()), leftKind, before.accented())
        .add("right group", after.text(), before.accented())
        .add("left, right group", left.getText(), after.text())
        .add("left group", before.text())
        .add("left group, right", before.text(), right.getLemma())
        .add("head, left, right", before.head().getLemma(), left.getText(), right.getLemma());
  }

  private void addRhythm(boolean alone) {
    WordFact beyond = after.last().getNext();
    features
        .add("alone", alone, gap.getMark())
        .add("alone, length", alone, inside, Math.min(8, (leftMorae + rightMorae) / 2))
        .add("left kind, right, accented", leftKind, right.getLemma(), before.accented())
        .add("right, accented", right.getLemma(), before.accented(), after.accented())
        .add(
            "kinds, accented",
            leftKind,
            right.getPartOfSpeech(),
            before.accented(),
            after.accented())
        .add("kinds, right morae", leftKind, right.getPartOfSpeech(), rightMorae)
        .add("kinds, left morae", leftKind, right.getPartOfSpeech(), leftMorae)
        .add("accented, right morae", before.accented(), after.accented(), rightMorae, inside)
        .add("accented, left morae", before.accented(), after.accented(), leftMorae, inside)
        .add("morae", leftMorae, rightMorae, inside)
        .add(
            "word morae",
            left.getMorae(),
            right.getMorae(),
            left.getPartOfSpeech(),
            right.getPartOfSpeech())
        .add(
            "own accents",
            Words.accentKind(left),
            Words.accentKind(right),
            left.getPartOfSpeech(),
            right.getPartOfSpeech())
        .add(
            "right, ends clause",
            right.getLemma(),
            beyond.getMorae() == 0,
            after.last().getMarkAfter())
        .add(
            "clause",
            Math.min(6, gap.getMoraeSinceComma() / 4),
            Math.min(6, gap.getMoraeToComma() / 4))
        .add("left, right, accented", left.getText(), right.getLemma(), before.accented())
        .add("right, left morae", right.getLemma(), leftMorae / 2, before.accented())
        .add("right, right morae", right.getLemma(), rightMorae, after.accented())
        .add(
            "right accent",
            Words.accentKind(right),
            right.getMorae(),
            right.getPartOfSpeech(),
            before.accented(),
            inside)
        .add(
            "to the comma",
            Math.min(10, gap.getMoraeToComma()),
            right.getPartOfSpeech(),
            before.accented())
        .add(
            "since the comma", Math.min(10, gap.getMoraeSinceComma()), leftKind, before.accented());
  }

  private void addRules() {
    WordFact further = right.getNext();

    String rule = gap.getOptions().get(0).getRule().name();
    int nucleus = gap.getAfter().getNucleus();
    int fall = before.accented() ? Math.min(4, before.morae() - gap.getBefore().getNucleus()) : -1;
    features
        .add("rule, accented", rule, before.accented(), after.accented())
        .add("rule, right morae", rule, rightMorae)
        .add(
            "rule, morae, accented",
            rule,
            leftMorae / 2,
            rightMorae / 2,
            before.accented(),
            after.accented())
        .add(
            "next bunsetsu",
            rule,
            after.accented(),
            gap.getAfter().getNext().isFlat(),
            Math.min(4, gap.getAfter().getNext().getMorae() / 2))
        .add("fall, right", fall, right.getLemma())
        .add("fall, kinds", fall, leftKind, right.getPartOfSpeech(), Math.min(3, nucleus))
        .add("nuclei", fall, Math.min(5, nucleus), inside)
        .add(
            "links",
            left.getLink(),
            gap.getLink(),
            further.getLink(),
            Math.min(4, further.getMorae()),
            Math.min(4, left.getMorae()));
  }

  private static Character.UnicodeScript script(String text, boolean last) {
    return Character.UnicodeScript.of(
        text.isEmpty() ? ' ' : last ? text.codePointBefore(text.length()) : text.codePointAt(0));
  }
}
