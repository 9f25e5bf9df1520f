package org.accentsandhi.internal.conjugation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lombok.Getter;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** The conjugation tables: how words inflect, which forms there are, and the words of each form. */
final class Grammar {
  /** Before a step: the word must be able to take it, but it is not taken. */
  private static final String CONDITION = "?";

  private final Map<String, WordClass> classes = new LinkedHashMap<>();
  @Getter private final List<Inflection> inflections = new ArrayList<>();
  private final Map<String, List<Step>> steps = new LinkedHashMap<>();
  @Getter private final List<Recipe> recipes = new ArrayList<>();

  /** A row of {@code conjugation-forms.tsv}. */
  record Recipe(String name, String label, List<String> classes, List<String> steps) {}

  Grammar(Lexicon lexicon) {
    Tables tables = lexicon.getTables();
    for (Row row : tables.rows("conjugation-classes.tsv", "class", "label")) {
      classes.put(row.require("class"), new WordClass(row.get("class"), row.require("label")));
    }
    Set<String> names = new LinkedHashSet<>(classes.keySet());
    for (Row row : tables.rows("conjugations.tsv", "conjugation", "class", "type", "ending")) {
      inflections.add(Inflection.parse(row, classes));
      names.add(row.get("conjugation"));
    }
    for (Row row : tables.rows("conjugation-steps.tsv", "step", "for", "stem", "attached")) {
      Step step = new Step(row, lexicon, names);
      list(row, "step")
          .forEach(name -> steps.computeIfAbsent(name, key -> new ArrayList<>()).add(step));
    }
    Set<String> stepNames = new LinkedHashSet<>(steps.keySet());
    steps.keySet().forEach(name -> stepNames.add(CONDITION + name));
    for (Row row : tables.rows("conjugation-forms.tsv", "form", "label", "classes", "steps")) {
      recipes.add(
          new Recipe(
              row.require("form"),
              row.require("label"),
              names(row, "classes", classes.keySet()),
              names(row, "steps", stepNames)));
    }
  }

  List<WordClass> classes() {
    return List.copyOf(classes.values());
  }

  Optional<Inflection> inflectionOf(Entry word) {
    return inflections.stream().filter(inflection -> inflection.fits(word)).findFirst();
  }

  /**
   * The words of a form, cut where a new phrase may begin; empty if the form does not exist. Each
   * step inflects the last word so far.
   */
  List<List<Entry>> build(List<Entry> headword, Recipe recipe) {
    List<List<Entry>> parts = new ArrayList<>();
    List<Entry> words = new ArrayList<>(headword);
    for (String name : recipe.steps()) {
      Entry word = words.get(words.size() - 1);
      Entry previous = words.size() > 1 ? words.get(words.size() - 2) : Lexicon.NO_WORD;
      Inflection inflection = inflectionOf(word).orElse(null);
      Step step = inflection == null ? null : find(name, previous, word, inflection);
      if (inflection == null || step == null) {
        return List.of();
      }
      List<Entry> taken = step.take(word, inflection);
      if (taken.isEmpty()) {
        return List.of();
      }
      if (!name.startsWith(CONDITION)) {
        words.remove(words.size() - 1);
        words.addAll(taken);
        if (step.getApart() > 0 && step.getApart() < words.size()) {
          List<Entry> before = words.subList(0, words.size() - step.getApart());
          parts.add(List.copyOf(before));
          before.clear();
        }
      }
    }
    parts.add(words);
    return parts;
  }

  private @Nullable Step find(String name, Entry previous, Entry word, Inflection inflection) {
    return steps.getOrDefault(name.replace(CONDITION, ""), List.of()).stream()
        .filter(step -> step.fits(previous, word, inflection))
        .findFirst()
        .orElse(null);
  }

  static List<String> list(Row row, String column) {
    return row.get(column).isEmpty() ? List.of() : List.of(row.get(column).split(" +", -1));
  }

  /** A cell of names that other rows define. */
  static List<String> names(Row row, String column, Set<String> known) {
    if (!known.containsAll(list(row, column))) {
      throw row.unexpected(column, "names among " + String.join(", ", known));
    }
    return list(row, column);
  }
}
