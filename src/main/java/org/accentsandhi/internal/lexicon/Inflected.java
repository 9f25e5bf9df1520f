package org.accentsandhi.internal.lexicon;

import java.util.HashSet;
import java.util.Set;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.Modification;
import org.accentsandhi.internal.text.Row;

/**
 * Makes the entry of a word in another form, so that one dictionary form gives a whole paradigm.
 */
public record Inflected(String formTag, Modification modification, int value) {
  /** The dictionary form. */
  public static final Inflected TERMINAL = new Inflected("終止形-一般", Modification.NONE, 0);

  /** Reads the columns {@code form} and {@code code}. */
  public static Inflected parse(Row row) {
    String code = row.get("code");
    if (Tags.form(row.require("form")) == Form.NONE) {
      throw row.unexpected("form", "one of UniDic's forms, as 連用形-一般");
    }
    if (!code.matches("(M[124]@\\d)?")) {
      throw row.unexpected("code", "M1@m, M2@m or M4@m");
    }
    return new Inflected(
        row.get("form"),
        AccentCodes.modification(code),
        code.isEmpty() ? 0 : Integer.parseInt(code.substring(3)));
  }

  /** The word in this form. As in UniDic, it lists the accents of its dictionary form. */
  public Entry of(Lexicon lexicon, Entry word, String text, String reading, String spelling) {
    Entry form =
        lexicon.complete(
            word.toBuilder()
                .text(text)
                .reading(reading)
                .spelling(spelling)
                .formTag(formTag)
                .form(Tags.form(formTag))
                .modification(modification)
                .modificationValue(value)
                .build());
    Set<String> classes = new HashSet<>(form.getClasses());
    if (word.is(UserWord.CLASS)) {
      classes.add(UserWord.CLASS);
    }
    return form.toBuilder()
        .classes(Set.copyOf(classes))
        .accents(
            word.getAccents().stream()
                .map(accent -> Math.min(accent, form.getMorae()))
                .distinct()
                .toList())
        .build();
  }
}
