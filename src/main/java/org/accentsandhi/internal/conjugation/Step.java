package org.accentsandhi.internal.conjugation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import lombok.Getter;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Inflected;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.WordPattern;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** One way to take a step such as "negative": a row of {@code conjugation-steps.tsv}. */
final class Step {
  private static final String NONE = "none";
  private static final String PHRASE_MARK = "#";

  private final Lexicon lexicon;
  private final List<String> inflections;
  private final WordPattern words;
  private final WordPattern before;
  private final String stemName;
  private final @Nullable Stem ownStem;
  private final Inflected form;
  private final List<Entry> attached = new ArrayList<>();

  /** How many of the last attached words may be a phrase of their own. */
  @Getter private final int apart;

  Step(Row row, Lexicon lexicon, Set<String> names) {
    this.lexicon = lexicon;
    inflections = Grammar.names(row, "for", names);
    words = WordPattern.parse(row, "words");
    before = WordPattern.parse(row, "before");
    stemName = row.get("stem");
    boolean inflects = !stemName.isEmpty() && !stemName.equals(NONE);
    ownStem = inflects && !Inflection.STEMS.contains(stemName) ? Stem.parse(row, "stem") : null;
    form = inflects ? Inflected.parse(row) : Inflected.TERMINAL;
    List<String> listed = Grammar.list(row, "attached");
    int mark = listed.indexOf(PHRASE_MARK);
    apart = mark < 0 ? 0 : listed.size() - mark - 1;
    for (int i = 0; i < listed.size(); i++) {
      if (i != mark) {
        attached.add(find(row, listed.get(i)));
      }
    }
  }

  boolean fits(Entry previous, Entry word, Inflection inflection) {
    return (inflections.isEmpty() || inflection.isAmong(inflections))
        && words.matches(word)
        && before.matches(previous);
  }

  /** The words that take this one's place; empty if the form does not exist. */
  List<Entry> take(Entry word, Inflection inflection) {
    List<Entry> result = new ArrayList<>(attached);
    if (stemName.isEmpty()) {
      result.add(0, word);
      return result;
    }
    Stem stem = ownStem != null ? ownStem : inflection.stems().get(stemName);
    if (stem == null) {
      return List.of();
    }
    if (!stem.fused().isEmpty() && !result.isEmpty()) {
      String kana = Kana.toKatakana(stem.fused());
      result.set(0, Inflected.TERMINAL.of(lexicon, result.get(0), stem.fused(), kana, kana));
    }
    // With "-" in the step itself, what is attached stands in for the word, as できる for する.
    if (ownStem == null || !ownStem.kana().isEmpty()) {
      String ending = inflection.ending();
      result.add(
          0,
          form.of(
              lexicon,
              word,
              stem.write(word.getText(), ending),
              stem.read(word.getReading(), ending),
              stem.spell(word.getSpelling(), ending)));
    }
    return result;
  }

  /** Looks up {@code word:tag:form}, or {@code text=lemma:tag:form}. */
  private Entry find(Row row, String word) {
    String text = word.split("[=:]", -1)[0];
    String pattern = word.substring(word.indexOf('=') + 1);
    WordPattern wanted =
        WordPattern.parse(
            new Row(row.file(), row.line(), List.of("attached"), List.of(pattern)), "attached");
    return lexicon.homographs(text).stream()
        .filter(wanted::matches)
        .filter(entry -> !word.contains("=") || entry.getLemma().equals(pattern.split(":", -1)[0]))
        .min(Comparator.comparingInt(entry -> entry.getCosts().own()))
        .orElseThrow(
            () ->
                row.error(
                    "UniDic has no word " + word + "; write text=lemma:tag:form, as だ=た:助動詞:終止形"));
  }
}
