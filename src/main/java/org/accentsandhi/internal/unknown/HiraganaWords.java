package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Segmenter;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;

/**
 * Finds unknown words in hiragana. A stretch grows around kana that the tokeniser could make
 * nothing of. The longest chain of attached words is stripped from its end, and the first of them
 * tells the stem's class, by {@code unknown-stems.tsv}.
 */
final class HiraganaWords implements UnknownWords.Finder {
  /** A known word this long is taken to be real, and ends the stretch. */
  private static final int SOLID_WORD = 3;

  private static final int SHORTEST_STEM = 2;
  private static final int LONGEST_STRETCH = 24;

  private final Lexicon lexicon;
  private final List<StemClass> classes = new ArrayList<>();

  /** Stems that end in {@code ending} and stand before {@code next} inflect as the model does. */
  private record StemClass(String ending, Pattern next, Entry model) {}

  HiraganaWords(Lexicon lexicon, Tables tables) {
    this.lexicon = lexicon;
    for (Row row : tables.rows("unknown-stems.tsv", "model", "tag", "ending", "next")) {
      Entry model =
          lexicon.homographs(row.require("model")).stream()
              .filter(word -> (word.getTag() + ":" + word.getFormTag()).startsWith(row.get("tag")))
              .min(Comparator.comparingInt(word -> word.getCosts().own()))
              .orElseThrow(
                  () -> row.unexpected("model", "a word that UniDic tags " + row.get("tag")));
      if (!model.getText().endsWith(row.get("ending"))) {
        throw row.unexpected("ending", "the last kana of " + model.getText());
      }
      classes.add(
          new StemClass(row.get("ending"), Cells.pattern(row, "next", row.get("next")), model));
    }
  }

  @Override
  public List<Token> find(FirstPath path) {
    List<Token> found = new ArrayList<>();
    for (List<Token> run : path.runs(c -> Kana.isHiragana(c) || c == 'ー')) {
      int first = 0;
      for (int i = 0; i <= run.size(); i++) {
        if (i == run.size() || isSolid(run.get(i).entry())) {
          stem(path, run.subList(first, i)).ifPresent(found::add);
          first = i + 1;
        }
      }
    }
    return found;
  }

  private Optional<Token> stem(FirstPath path, List<Token> stretch) {
    List<Token> debris =
        stretch.stream().filter(token -> isDebris(token.entry()) || lacksHost(token)).toList();
    if (debris.isEmpty()) {
      return Optional.empty();
    }
    int start = start(path, stretch);
    String text = path.getText().substring(start, stretch.get(stretch.size() - 1).end());
    if (text.length() > LONGEST_STRETCH || !startsMora(text, 0)) {
      return Optional.empty();
    }
    int shortest = Math.max(SHORTEST_STEM, debris.get(debris.size() - 1).start() - start + 1);
    for (int end = shortest; end <= text.length(); end++) {
      for (StemClass stemClass : classes) {
        if (fits(stemClass, text, end)) {
          Token stem = new Token(0, end, entry(text.substring(0, end), stemClass));
          if (isChainAfter(stem, text)) {
            return Optional.of(new Token(start, start + end, stem.entry()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Where the stretch starts: after the attached words of the word before it. */
  private static int start(FirstPath path, List<Token> stretch) {
    int start = stretch.get(0).start();
    boolean hosted = start > 0 && Character.isLetterOrDigit(path.getText().charAt(start - 1));
    for (Token token : stretch) {
      if (!hosted || !token.entry().is("attached-chain") || isDebris(token.entry())) {
        return token.start();
      }
    }
    return start;
  }

  private static boolean fits(StemClass stemClass, String text, int end) {
    int root = end - stemClass.ending.length();
    return root > 0
        && text.startsWith(stemClass.ending, root)
        && Sound.split(Kana.toKatakana(text.substring(0, root))).size() >= SHORTEST_STEM
        && stemClass.next.matcher(text.substring(end)).lookingAt();
  }

  private boolean isChainAfter(Token stem, String text) {
    return new Segmenter(lexicon)
        .segment(text, List.of(stem), new BitSet()).stream()
            .skip(1)
            .allMatch(token -> token.entry().is("attached-chain"));
  }

  private Entry entry(String text, StemClass stemClass) {
    Entry model = stemClass.model;
    int modelRoot = model.getText().length() - stemClass.ending.length();
    String baseEnding =
        model.getBaseText().substring(Math.min(modelRoot, model.getBaseText().length()));
    String base = text.substring(0, text.length() - stemClass.ending.length()) + baseEnding;
    Entry stem =
        model.toBuilder()
            .lemma(base)
            .baseText(base)
            .reading(Kana.toKatakana(text))
            .spelling(Kana.toKatakana(text))
            .baseReading(Kana.toKatakana(base))
            .accents(List.of())
            .compoundClass(CompoundClass.NONE)
            .origin(Origin.NATIVE)
            .known(false)
            .build();
    return UnknownWords.unread(text, stem, Map.of(Guess.STEM, stem));
  }

  private static boolean startsMora(String text, int at) {
    return "ぁぃぅぇぉゃゅょゎっんー".indexOf(text.charAt(at)) < 0;
  }

  private static boolean isSolid(Entry word) {
    return word.getMorae() >= SOLID_WORD && !word.is("attached-chain") && !isDebris(word);
  }

  private static boolean lacksHost(Token token) {
    return token.start() == 0 && token.entry().is("needs-host") && token.entry().getMorae() == 1;
  }

  private static boolean isDebris(Entry word) {
    return !word.isKnown()
        || "ゃゅょ".indexOf(word.getText().charAt(0)) >= 0
        || (word.is("kana-debris") && startsWord(word));
  }

  /** A lone ー or っ only draws out the word before it. */
  private static boolean startsWord(Entry word) {
    return !word.getText().chars().allMatch(c -> "ーっぁぃぅぇぉ".indexOf(c) >= 0);
  }
}
