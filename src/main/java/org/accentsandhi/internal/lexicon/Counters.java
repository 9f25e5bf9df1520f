package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** The listed counters, the suffixes that follow them, and their irregular forms. */
public final class Counters {
  private static final String COUNTER_TAG = "名詞-普通名詞-助数詞可能";
  private static final String SUFFIX_TAG = "接尾辞-名詞的-一般";

  /** In a form's number, stands for any tens or hundreds before it. */
  private static final String ANY = "*";

  private final Lexicon lexicon;
  private final Numerals numerals;
  private final Map<Character, List<Entry>> counters = new HashMap<>();
  private final Map<Character, List<Entry>> suffixes = new HashMap<>();
  private final Map<String, Entry> forms = new HashMap<>();

  /**
   * A number's last words and its counter, said as one word.
   *
   * @param replaced how many words of the number it takes the place of
   */
  public record Irregular(Entry entry, int replaced) {}

  Counters(Tables tables, Lexicon lexicon, Numerals numerals) {
    this.lexicon = lexicon;
    this.numerals = numerals;
    for (Row row : tables.rows("counters.tsv", "word", "reading", "origin", "class", "joins")) {
      add(counters, row, COUNTER_TAG, "counter");
    }
    for (Row row : tables.rows("counter-suffixes.tsv", "word", "reading", "origin", "joins")) {
      add(suffixes, row, SUFFIX_TAG, "counter-suffix");
    }
    tables.rows("counter-forms.tsv", "word", "reading", "accent").forEach(this::addForm);
  }

  /** The counters written at this place, longest first. */
  public List<Entry> countersAt(String text, int at) {
    return find(counters, text, at);
  }

  /** The suffixes written at this place, longest first. */
  public List<Entry> suffixesAt(String text, int at) {
    return find(suffixes, text, at);
  }

  /** The listed form of a number, given as its words, with this counter. */
  public @Nullable Irregular irregular(List<Entry> number, Entry counter) {
    String whole = number.stream().map(Entry::getText).collect(Collectors.joining());
    Entry form = forms.get(whole + counter.getText());
    if (form != null) {
      return new Irregular(form, number.size());
    }
    form = forms.get(ANY + number.get(number.size() - 1).getText() + counter.getText());
    return form == null ? null : new Irregular(form, 1);
  }

  private static List<Entry> find(Map<Character, List<Entry>> index, String text, int at) {
    if (at >= text.length()) {
      return List.of();
    }
    return index.getOrDefault(text.charAt(at), List.of()).stream()
        .filter(entry -> text.startsWith(entry.getText(), at))
        .sorted(Comparator.comparingInt(entry -> -entry.getText().length()))
        .toList();
  }

  private void add(Map<Character, List<Entry>> index, Row row, String tag, String wordClass) {
    Counter counter = new Counter(numerals.cells(row), readings(row));
    for (String text : Numerals.spellings(row)) {
      Entry.EntryBuilder word =
          lexicon
              .newWord(text, row.katakana("reading"), tag)
              .origin(row.constant("origin", Origin.class))
              .counter(counter);
      switch (row.require("joins")) {
        case "before" -> word.compoundClass(CompoundClass.PREACCENTING).accents(List.of(1));
        case "flat" -> word.compoundClass(CompoundClass.FLATTENING).accents(List.of(0));
        default ->
            word.compoundClass(CompoundClass.KEEPING)
                .accents(List.of(Numerals.nucleus(row, "joins")));
      }
      index
          .computeIfAbsent(text.charAt(0), first -> new ArrayList<>())
          .add(Numerals.build(lexicon, row, word, wordClass));
    }
  }

  private Map<Numeral, String> readings(Row row) {
    Map<Numeral, String> readings = new EnumMap<>(Numeral.class);
    for (String item : Numerals.items(row.get("numerals"))) {
      Numeral numeral = numerals.written(item.charAt(0)).getNumeral();
      if (numeral == Numeral.NONE || item.length() == 1 || !Kana.isKana(item.substring(1))) {
        throw row.unexpected("numerals", "numerals each with its reading, as 四ヨ 九ク");
      }
      readings.put(numeral, Kana.toKatakana(item.substring(1)));
    }
    return readings;
  }

  private void addForm(Row row) {
    for (String key : Numerals.spellings(row)) {
      Entry.EntryBuilder word =
          lexicon
              .newWord(key.replace(ANY, ""), row.katakana("reading"), COUNTER_TAG)
              .origin(Origin.NATIVE)
              .accents(List.of(Numerals.nucleus(row, "accent")));
      forms.put(key, Numerals.build(lexicon, row, word, "counted"));
    }
  }
}
