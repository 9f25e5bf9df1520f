package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;

/**
 * The notation in which tables name words: alternatives separated by spaces, each either {@code
 * word/reading:tag:form} with any part left out, {@code @class}, or {@code $} for no word.
 */
public record WordPattern(List<Alternative> alternatives) {
  /** Matches every word; an empty cell means this. */
  public static final WordPattern ANY = new WordPattern(List.of());

  private static final Pattern SYNTAX =
      Pattern.compile("([^/:]*)(?:/([^:]+))?(?::([^:]*)(?::([^:]+))?)?");

  /** One alternative. An empty part matches anything. */
  record Alternative(String word, String reading, String tag, String form, String wordClass) {
    boolean matches(Entry entry) {
      if (word.equals("$")) {
        return entry.getPartOfSpeech() == PartOfSpeech.NONE;
      }
      return (word.isEmpty() || word.equals(entry.getText()) || word.equals(entry.getLemma()))
          && (reading.isEmpty()
              || reading.equals(entry.getReading())
              || reading.equals(entry.getBaseReading()))
          && entry.getTag().startsWith(tag)
          && entry.getFormTag().startsWith(form)
          && (wordClass.isEmpty() || entry.getClasses().contains(wordClass));
    }
  }

  static WordPattern ofClass(String wordClass) {
    return new WordPattern(List.of(new Alternative("", "", "", "", wordClass)));
  }

  public static WordPattern parse(Row row, String column) {
    List<Alternative> alternatives = new ArrayList<>();
    for (String text : row.get(column).split(" ", -1)) {
      Matcher parts = SYNTAX.matcher(text);
      if (text.startsWith("@")) {
        alternatives.add(new Alternative("", "", "", "", text.substring(1)));
      } else if (!parts.matches() || !hasRealTags(parts)) {
        throw row.unexpected(column, "word/reading:tag:form with UniDic's tags, as 方/ホー:名詞");
      } else if (!text.isEmpty()) {
        alternatives.add(
            new Alternative(
                part(parts, 1),
                Kana.toKatakana(part(parts, 2)),
                part(parts, 3),
                part(parts, 4),
                ""));
      }
    }
    return new WordPattern(List.copyOf(alternatives));
  }

  public boolean matches(Entry entry) {
    for (Alternative alternative : alternatives) {
      if (alternative.matches(entry)) {
        return true;
      }
    }
    return alternatives.isEmpty();
  }

  private static boolean hasRealTags(Matcher parts) {
    return (part(parts, 3).isEmpty() || Tags.partOfSpeech(part(parts, 3)) != PartOfSpeech.NONE)
        && (part(parts, 4).isEmpty() || Tags.form(part(parts, 4)) != Form.NONE);
  }

  private static String part(Matcher parts, int group) {
    return Objects.requireNonNullElse(parts.group(group), "");
  }
}
