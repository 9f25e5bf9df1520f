package org.accentsandhi.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds our walk and search to Kuromoji's own. */
class WordLatticeTest {
  private static final String ODD = "あいのはっーアイカンヴッ・一二十〇百々人日生鬱彁aZＡ19９αд!.、。「 　\n\0\1ｱ𠮷😀\uffff";

  @Test
  void findsKuromojisBestPathWithItsTiesAndUnknownWords() {
    Tokenizer kuromoji = new Tokenizer();
    Random random = new Random(8);
    for (int i = 0; i < 10_000; i++) {
      String text = text(random);
      WordLattice lattice = Unidic.get().emptyLattice(text);
      Unidic.get().addWords(lattice, text, 0, text.length());
      StringBuilder wide = new StringBuilder();
      text.chars().forEach(c -> wide.append(Surfaces.widen((char) c)));
      assertThat(lattice.bestPath().stream().map(WordLatticeTest::describe))
          .as(text)
          .isEqualTo(
              kuromoji.tokenize(wide.toString()).stream().map(WordLatticeTest::describe).toList());
    }
  }

  @Test
  void passesOverAWordThatNoPathReaches() {
    WordLattice lattice = Unidic.get().emptyLattice("ab");
    lattice.add(1, 2, WordLattice.Source.ADDED, new Rivals(0, new Entry.Costs(0, 0, -9000)));
    lattice.add(0, 2, WordLattice.Source.ADDED, new Rivals(1, new Entry.Costs(0, 0, 9000)));
    assertThat(lattice.bestPath())
        .containsExactly(new WordLattice.Step(0, 2, WordLattice.Source.ADDED, 1));
  }

  /** Kuromoji searches afresh after 。 and 、, so they stand only at the end. */
  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int parts = random.nextInt(10); parts > 0; parts--) {
      String word = Unidic.get().entry(random.nextInt(Unidic.SIZE)).getText();
      switch (random.nextInt(5)) {
        case 0 -> text.append(word, 0, random.nextInt(word.length() + 1));
        case 1 -> random.ints(3, 0, ODD.length()).forEach(at -> text.append(ODD.charAt(at)));
        case 2 -> random.ints(3, 'ぁ', 'ん' + 1).forEach(text::appendCodePoint);
        default -> text.append(word);
      }
    }
    return text.toString().replaceAll("(?s)[。、](?=.)", "");
  }

  private static String describe(WordLattice.Step step) {
    boolean known = step.source() == WordLattice.Source.KNOWN;
    Entry entry = known ? Unidic.get().entry(step.id()) : Unidic.get().unknownEntry(step.id(), "");
    return step.start()
        + "-"
        + step.end()
        + (known
            ? IntStream.range(0, 26).mapToObj(Unidic.get().columns(step.id())).toList()
            : entry.getTag());
  }

  private static String describe(com.atilika.kuromoji.unidic.kanaaccent.Token token) {
    String[] columns = token.getAllFeaturesArray();
    return token.getPosition()
        + "-"
        + (token.getPosition() + token.getSurface().length())
        + (token.isKnown()
            ? List.of(columns)
            : UnidicFields.unknown("", columns, new Entry.Costs(0, 0, 0)).getTag());
  }
}
