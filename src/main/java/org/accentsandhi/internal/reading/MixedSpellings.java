package org.accentsandhi.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.lexicon.Unidic;
import org.accentsandhi.internal.phonology.Kana;

/**
 * Finds dictionary words written with kana for a kanji (あと押し) or with other okurigana, where the
 * best path has fallen into fragments (Suzuki, Torihara and Saito, 3.5).
 */
@RequiredArgsConstructor
final class MixedSpellings {
  /** What a spelling that the dictionary lacks costs more than the one that it has. */
  private static final int PENALTY = 2500;

  private static final int LONGEST_KANA = 4;
  private static final int LONGEST_WORD = 8;

  private final Lexicon lexicon;
  private final String text;
  private final List<Token> found = new ArrayList<>();

  /** Candidates for the lattice, where they compete by cost. */
  List<Token> find(List<Token> tokens) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token first = tokens.get(i);
      Token second = tokens.get(i + 1);
      if (!isPiece(first.entry()) || !isPiece(second.entry())) {
        continue;
      }
      // The kana may themselves be in pieces: ま/え/払い.
      for (int k = i; k >= 0 && i - k < LONGEST_KANA && isKanaPiece(tokens.get(k).entry()); k--) {
        kanjiForKana(tokens.get(k).start(), second.end(), tokens.get(k).start(), first.end());
      }
      for (int k = i + 1;
          k < tokens.size() && k - i <= LONGEST_KANA && isKanaPiece(tokens.get(k).entry());
          k++) {
        kanjiForKana(first.start(), tokens.get(k).end(), second.start(), tokens.get(k).end());
      }
      if (isFragment(first.entry()) || isFragment(second.entry())) {
        for (Token last : tokens.subList(i + 1, Math.min(tokens.size(), i + 3))) {
          otherOkurigana(first.start(), last.end());
        }
      }
    }
    return found;
  }

  /** Whether the token could be a piece of a torn word, and is not plain grammar. */
  private static boolean isPiece(Entry entry) {
    return switch (entry.getPartOfSpeech()) {
      case NOUN, SYMBOL, INTERJECTION, PREFIX, SUFFIX, VERB, ADJECTIVE, ADJECTIVAL_NOUN, ADVERB ->
          !entry.isOfNumber() && !entry.is("honorific") && !entry.is("light-predicate");
      default -> false;
    };
  }

  private static boolean isKanaPiece(Entry entry) {
    return entry.getText().length() <= LONGEST_KANA
        && isHiragana(entry.getText())
        && entry.getPartOfSpeech() != PartOfSpeech.SUFFIX
        && !entry.getClasses().contains("modifier")
        && isPiece(entry);
  }

  private static boolean isHiragana(String letters) {
    for (int at = 0; at < letters.length(); at++) {
      if (!Kana.isHiragana(letters.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFragment(Entry entry) {
    return !entry.isKnown() || entry.getText().length() == 1 || isKanaPiece(entry);
  }

  private void kanjiForKana(int start, int end, int kanaStart, int kanaEnd) {
    String before = text.substring(start, kanaStart);
    String after = text.substring(kanaEnd, end);
    if ((before + after).codePoints().noneMatch(Kanji::is)) {
      return;
    }
    String spelling = Kana.toKatakana(text.substring(kanaStart, kanaEnd));
    for (String kanji : KanjiModel.bundled().kanjiSpelled(spelling)) {
      offer(
          start,
          end,
          before + kanji + after,
          whole -> before.isEmpty() ? whole.startsWith(spelling) : whole.endsWith(spelling));
    }
  }

  /** Tries the word with one kana more, or one less, after each kanji. */
  private void otherOkurigana(int start, int end) {
    String word = text.substring(start, end);
    // With no kana at its end, a spelling is as likely another word: 見方 is not 見え方.
    if (word.length() > LONGEST_WORD || !Kana.isHiragana(word.charAt(word.length() - 1))) {
      return;
    }
    for (int at = 1; at < word.length(); at++) {
      if (!Kanji.is(word.codePointBefore(at))) {
        continue;
      }
      String stem = word.substring(0, at);
      String rest = word.substring(at);
      for (String standard : Unidic.get().formsAround(stem, 'ぁ', 'ん', rest)) {
        offer(start, end, standard, whole -> true);
      }
      if (rest.length() > 1 && Kana.isKana(rest)) {
        offer(start, end, stem + rest.substring(1), whole -> whole.endsWith(Kana.toKatakana(rest)));
      }
    }
  }

  private void offer(int start, int end, String standard, Predicate<String> fitsSpelling) {
    for (Entry entry : lexicon.homographs(standard)) {
      if (entry.getOrigin() != Origin.NAME && fitsSpelling.test(entry.getSpelling())) {
        Entry.Costs costs = entry.getCosts();
        Entry.Costs dearer =
            new Entry.Costs(costs.leftId(), costs.rightId(), costs.own() + PENALTY);
        found.add(new Token(start, end, entry.toBuilder().variant(true).costs(dearer).build()));
      }
    }
  }
}
