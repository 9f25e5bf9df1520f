package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.facts.Conjugation;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.userdict.UserEntry;
import org.jspecify.annotations.Nullable;

/**
 * The parts of speech that user dictionaries name, and the words that a user's words inflect like.
 */
final class UserGrammar {
  private final Map<String, Kind> kinds = new HashMap<>();
  private final List<Model> models = new ArrayList<>();

  /** UniDic's tag, empty if the user gave none; and the conjugation, if the name says it. */
  record Kind(String tag, Conjugation conjugation) {}

  /** A word of UniDic that lends its forms. They differ from it in its last letter. */
  record Model(
      Pattern ending, String tag, Conjugation conjugation, String word, List<String> endings) {}

  UserGrammar(Tables tables) {
    kinds.put("", new Kind("", Conjugation.NONE));
    for (Row row : tables.rows("parts-of-speech.tsv", "tag")) {
      kinds.put(row.require("tag"), new Kind(row.require("tag"), Conjugation.NONE));
    }
    for (Row row : tables.rows("user-parts-of-speech.tsv", "names", "tag")) {
      if (!kinds.containsKey(row.require("tag"))) {
        throw row.unexpected("tag", "a tag of parts-of-speech.tsv");
      }
      for (String name : row.require("names").split(" +", -1)) {
        kinds.put(name, new Kind(row.get("tag"), conjugation(row)));
      }
    }
    for (Row row : tables.rows("user-conjugations.tsv", "ends", "tag", "model", "forms")) {
      String ends =
          Arrays.stream(Kana.toKatakana(row.require("ends")).split(" +", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(", ")$"));
      // The bare stem is a form too.
      List<String> endings = List.of((" " + row.require("forms")).split(" +", -1));
      models.add(
          new Model(
              Pattern.compile(ends),
              row.require("tag"),
              conjugation(row),
              row.require("model"),
              endings));
    }
  }

  /** Finer levels that the table does not know are dropped: 名詞-接尾-地域 is 名詞-接尾. */
  Kind kindOf(UserEntry entry) {
    String name = entry.partOfSpeech().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    while (!kinds.containsKey(name) && name.lastIndexOf('-') > 0) {
      name = name.substring(0, name.lastIndexOf('-'));
    }
    Kind kind = kinds.get(name);
    if (kind == null) {
      throw entry
          .row()
          .unexpected(
              "pos", "noun, name, verb, adjective or another name in user-parts-of-speech.tsv");
    }
    return kind;
  }

  /**
   * The model of a word in its dictionary form. Null if it does not inflect, or is in another form.
   */
  @Nullable Model modelOf(UserEntry.Part word, Kind kind) {
    String last = word.text().substring(word.text().length() - 1);
    if (word.text().length() < 2
        || word.reading().length() < 2
        || !word.reading().endsWith(Kana.toKatakana(last))) {
      return null;
    }
    for (Model model : models) {
      boolean fits =
          kind.conjugation == Conjugation.NONE
              ? model.ending.matcher(word.reading()).find()
              : model.conjugation == kind.conjugation;
      if (fits && model.tag.equals(kind.tag) && model.word.endsWith(last)) {
        return model;
      }
    }
    return null;
  }

  private static Conjugation conjugation(Row row) {
    return row.get("conjugation").isEmpty()
        ? Conjugation.NONE
        : row.constant("conjugation", Conjugation.class);
  }
}
