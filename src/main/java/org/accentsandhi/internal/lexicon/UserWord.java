package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.facts.PrefixClass;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.userdict.UserEntry;
import org.jspecify.annotations.Nullable;

/** An entry of a user dictionary, which becomes entries of the lexicon when a text first has it. */
@RequiredArgsConstructor
public final class UserWord {
  /** The word class of every word that comes from a user dictionary. */
  public static final String CLASS = "user";

  /** The word class of the later phrases of an entry. */
  private static final String LATER_PHRASE = "user-later-phrase";

  private final Lexicon lexicon;
  @Getter private final UserEntry source;
  private final UserGrammar.Kind kind;

  /** One entry for each phrase. */
  @Getter(lazy = true)
  private final List<Entry> phrases =
      IntStream.range(0, source.parts().size()).mapToObj(this::phrase).toList();

  @Getter(value = AccessLevel.PACKAGE, lazy = true)
  private final List<Entry> forms = borrowForms();

  /** Whether this is the dictionary form of a verb or an adjective that UniDic has. */
  boolean inflectsInUnidic() {
    UserEntry.Part word = source.parts().get(0);
    if (source.parts().size() > 1
        || !Kana.isHiragana(word.text().charAt(word.text().length() - 1))) {
      return false;
    }
    Entry same = namesake(word);
    return same != null
        ? isDictionaryForm(same)
        : lexicon.homographs(word.text()).stream()
            .anyMatch(
                other ->
                    isDictionaryForm(other)
                        && hasPartOfSpeech(other)
                        && word.reading()
                            .endsWith(
                                Kana.toKatakana(word.text().substring(word.text().length() - 1))));
  }

  UserGrammar.@Nullable Model model() {
    return source.parts().size() > 1
        ? null
        : lexicon.getUserGrammar().modelOf(source.parts().get(0), kind);
  }

  /** A form of UniDic's word of the same spelling, with the user's reading and accent. */
  Entry inflectedAs(Entry form) {
    UserEntry.Part word = source.parts().get(0);
    Entry same = namesake(word);
    String base = same == null ? word.reading() : same.getReading();
    if (base.equals(form.getBaseReading())) {
      return own(form, word, false);
    }
    String reading = swapStem(form.getReading(), form.getBaseReading(), base);
    return own(
        form.toBuilder().reading(reading).spelling(reading).baseReading(base).build(), word, false);
  }

  private List<Entry> borrowForms() {
    UserGrammar.Model model = Objects.requireNonNull(model());
    UserEntry.Part word = source.parts().get(0);
    Entry.Costs costs =
        lexicon.newWord(word.text(), word.reading(), model.tag()).build().getCosts();
    List<Entry> borrowed = new ArrayList<>();
    for (String ending : model.endings()) {
      for (Entry form : lexicon.homographs(stem(model.word()) + ending)) {
        if (form.getBaseText().equals(model.word())
            && form.getConjugation() == model.conjugation()
            && !form.getAccents().isEmpty()) {
          String reading = swapStem(form.getReading(), form.getBaseReading(), word.reading());
          Entry entry =
              form.toBuilder()
                  .text(stem(word.text()) + ending)
                  .lemma(word.text())
                  .baseText(word.text())
                  .reading(reading)
                  .spelling(stem(word.reading()) + Kana.toKatakana(ending))
                  .baseReading(word.reading())
                  .costs(
                      new Entry.Costs(
                          form.getCosts().leftId(), form.getCosts().rightId(), costs.own()))
                  .build();
          borrowed.add(own(lexicon.complete(entry), word, false));
        }
      }
    }
    return borrowed;
  }

  private Entry phrase(int index) {
    UserEntry.Part part = source.parts().get(index);
    Entry same = namesake(part);
    if (same == null || (!kind.tag().isEmpty() && !same.getTag().equals(kind.tag()))) {
      String tag = kind.tag().isEmpty() ? Lexicon.COMMON_NOUN : kind.tag();
      Entry.EntryBuilder fresh = lexicon.newWord(part.text(), part.reading(), tag);
      if (same != null) {
        fresh.reading(same.getReading()).compoundClass(same.getCompoundClass());
      }
      same = lexicon.complete(fresh.build());
    }
    return own(same, part, index > 0);
  }

  /**
   * UniDic's likeliest word that is written and read like this. It knows what the user left out.
   */
  private @Nullable Entry namesake(UserEntry.Part part) {
    return lexicon.homographs(part.text()).stream()
        .filter(
            other ->
                part.reading().equals(other.getReading())
                    || part.reading().equals(other.getSpelling()))
        .filter(other -> other.getMorae() > 0 && hasPartOfSpeech(other))
        .filter(other -> other.getForm() == Form.NONE || isDictionaryForm(other))
        .min(
            Comparator.comparing((Entry other) -> !other.getTag().equals(kind.tag()))
                .thenComparing(
                    other ->
                        other.getPartOfSpeech() == PartOfSpeech.SUFFIX
                            || other.getPartOfSpeech() == PartOfSpeech.PREFIX)
                .thenComparingInt(other -> other.getCosts().own()))
        .orElse(null);
  }

  private boolean hasPartOfSpeech(Entry other) {
    return kind.tag().isEmpty() || other.getPartOfSpeech() == Tags.partOfSpeech(kind.tag());
  }

  private Entry own(Entry entry, UserEntry.Part part, boolean later) {
    Set<String> classes = new HashSet<>(entry.getClasses());
    classes.addAll(later ? List.of(CLASS, LATER_PHRASE) : List.of(CLASS));
    Entry.EntryBuilder word = entry.toBuilder().classes(Set.copyOf(classes));
    new Corrections.Correction(
            part.accents(), AccentCodes.compoundClass(source.compoundClass()), PrefixClass.NONE)
        .applyTo(word, entry.getMorae());
    return word.build();
  }

  private static boolean isDictionaryForm(Entry entry) {
    return entry.getForm() != Form.NONE
        && entry.getPartOfSpeech() != PartOfSpeech.AUXILIARY
        && entry.getText().equals(entry.getBaseText());
  }

  /** Makes of {@code newBase} what {@code form} is of {@code base}. */
  private static String swapStem(String form, String base, String newBase) {
    int shared = 0;
    while (shared < Math.min(form.length(), base.length())
        && form.charAt(shared) == base.charAt(shared)) {
      shared++;
    }
    int kept = newBase.length() - (base.length() - shared);
    return kept <= 0 ? form : newBase.substring(0, kept) + form.substring(shared);
  }

  static String stem(String word) {
    return word.substring(0, word.length() - 1);
  }
}
