package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.text.Trie;
import org.accentsandhi.internal.userdict.UserEntry;
import org.jspecify.annotations.Nullable;

/** The words of the user's dictionaries, indexed to be found in a text. Thread-safe once made. */
public final class UserWords {
  public static final UserWords NONE = new UserWords();

  /** Words that have one form; each list has one member. */
  private final Trie<List<UserWord>> fixed = new Trie<>();

  /** Verbs and adjectives that UniDic lacks, by their stems. */
  private final Trie<List<UserWord>> stems = new Trie<>();

  /** Verbs and adjectives that UniDic has, by their dictionary forms. */
  private final Map<String, UserWord> inflecting = new HashMap<>();

  /** The words of {@link #fixed} and {@link #stems}. */
  private final List<UserWord> own = new ArrayList<>();

  private UserWords() {}

  /** Of entries with the same written form, the last wins. */
  public UserWords(Lexicon lexicon, List<UserEntry> entries) {
    Map<String, UserWord> words = new LinkedHashMap<>();
    for (UserEntry entry : entries) {
      words.put(entry.text(), new UserWord(lexicon, entry, lexicon.getUserGrammar().kindOf(entry)));
    }
    words.forEach(
        (text, word) -> {
          if (word.inflectsInUnidic()) {
            inflecting.put(text, word);
          } else if (word.model() != null) {
            stems.at(UserWord.stem(text), ArrayList::new).add(word);
            own.add(word);
          } else {
            fixed.at(text, () -> List.of(word));
            own.add(word);
          }
        });
  }

  /** Every phrase and form of the words, but for those that {@link #inflected} gives. */
  public List<Entry> entries() {
    return own.stream()
        .flatMap(word -> (word.model() == null ? word.getPhrases() : word.getForms()).stream())
        .toList();
  }

  /** Every place where a word that does not inflect is written. */
  public List<Trie.Match<UserWord>> fixedIn(String text) {
    return fixed.findIn(text).stream()
        .map(match -> new Trie.Match<>(match.start(), match.end(), match.value().get(0)))
        .toList();
  }

  /** Every place where a form of a verb or an adjective that UniDic lacks is written. */
  public List<Token> formsIn(String text) {
    List<Token> found = new ArrayList<>();
    for (Trie.Match<List<UserWord>> stem : stems.findIn(text)) {
      for (UserWord word : stem.value()) {
        for (Entry form : word.getForms()) {
          if (text.startsWith(form.getText(), stem.start())) {
            found.add(new Token(stem.start(), stem.start() + form.getText().length(), form));
          }
        }
      }
    }
    return found;
  }

  /** Whether {@link #inflected} can find a word that {@link #formsIn} does not. */
  public boolean changesUnidicForms() {
    return !inflecting.isEmpty();
  }

  /** The user's entry for a form that the tokeniser found, or null if it is not a user's word. */
  public @Nullable Entry inflected(Entry found) {
    if (found.getClasses().contains(UserWord.CLASS)) {
      return found;
    }
    UserWord word = found.getForm() == Form.NONE ? null : inflecting.get(found.getBaseText());
    return word == null || found.getPartOfSpeech() == PartOfSpeech.AUXILIARY
        ? null
        : word.inflectedAs(found);
  }
}
