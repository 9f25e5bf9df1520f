package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.EntryIndex;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;

/** English words and acronyms: those of {@code english.tsv}, and the sources of UniDic's loans. */
final class English {
  /** An entry that UniDic has seen in Latin letters is worth this many kana of difference. */
  private static final int ATTESTED = 2;

  /** Up to this length, capitals are a word only where UniDic has seen it in capitals. */
  private static final int SHORT_CAPITALS = 3;

  private static final int SHORTEST_STEM = 3;

  private final Lexicon lexicon;
  private final LetterToSound letterToSound;
  private final Map<String, Entry> listed = new HashMap<>();
  private final List<Ending> endings = new ArrayList<>();

  private record Ending(String letters, String restores, Pattern end, String becomes) {}

  English(Lexicon lexicon, Tables tables, LetterToSound letterToSound) {
    this.lexicon = lexicon;
    this.letterToSound = letterToSound;
    for (Row row : tables.rows("english.tsv", "word", "reading", "accent")) {
      String reading = row.katakana("reading");
      Entry.EntryBuilder word =
          lexicon.newWord(row.require("word"), reading, UnknownWords.NOUN).origin(Origin.LOAN);
      word.accents(List.of(Cells.accent(row, reading)));
      listed.put(row.require("word"), lexicon.complete(word.build()));
    }
    for (Row row : tables.rows("english-endings.tsv", "ending", "restores", "end", "becomes")) {
      Pattern end = Cells.pattern(row, "end", "(?:" + row.get("end") + ")$");
      for (String letters : row.require("ending").split(" +", -1)) {
        endings.add(new Ending(letters, row.get("restores"), end, row.katakana("becomes")));
      }
    }
  }

  /** The entry of a word that is listed with just these capitals. */
  Optional<Entry> acronym(String text) {
    if (text.length() < 2 || text.equals(text.toLowerCase(Locale.ROOT))) {
      return Optional.empty();
    }
    return Optional.ofNullable(listed.get(text))
        .or(
            () ->
                lexicon.homographs(text).stream()
                    .filter(entry -> entry.getLemma().equals(text) && isWord(entry))
                    .min(Comparator.comparingInt(entry -> entry.getCosts().own())));
  }

  /** The loanword for an English word in any case, with or without an ending. */
  Optional<Entry> word(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (text.length() <= SHORT_CAPITALS
        && text.equals(text.toUpperCase(Locale.ROOT))
        && !listed.containsKey(lower)
        && lexicon.homographs(text).stream().noneMatch(English::isWord)) {
      return Optional.empty();
    }
    return text.matches("[A-Z]{2,}'?s")
        ? Optional.empty()
        : uninflected(lower).or(() -> inflected(lower));
  }

  /** Whether this is a known word and no name. */
  boolean isCommon(String text) {
    return word(text).filter(entry -> entry.getOrigin() == Origin.LOAN).isPresent();
  }

  /** A reading with an English ending; as it is if no row fits. */
  String inflect(String reading, String letters) {
    for (Ending ending : endings) {
      Matcher end = ending.end.matcher(reading);
      if (ending.letters.equals(letters) && end.find()) {
        return reading.substring(0, end.start()) + ending.becomes;
      }
    }
    return reading;
  }

  private Optional<Entry> inflected(String word) {
    return endings.stream()
        .filter(ending -> word.endsWith(ending.letters))
        .map(ending -> List.of(ending.letters, ending.restores))
        .distinct()
        .flatMap(ending -> inflected(word, ending.get(0), ending.get(1)).stream())
        .findFirst();
  }

  private Optional<Entry> inflected(String word, String letters, String restores) {
    String stem = word.substring(0, word.length() - letters.length());
    if ((stem + restores).length() < SHORTEST_STEM && !letters.startsWith("'")) {
      return Optional.empty();
    }
    return uninflected(stem + restores)
        .or(() -> uninflected(stem.replaceFirst("(.)\\1$", "$1") + restores))
        .filter(entry -> !inflect(entry.getReading(), letters).equals(entry.getReading()))
        .map(
            entry -> {
              String reading = inflect(entry.getReading(), letters);
              boolean addsSyllable = Sound.split(reading).size() > entry.getMorae() + 1;
              Entry noun = UnknownWords.noun(lexicon, word, reading, Origin.LOAN);
              return addsSyllable ? noun : noun.toBuilder().accents(entry.getAccents()).build();
            });
  }

  /** Of several loans from one word, as ビル and ビルディング, takes the nearest to its spelling. */
  private Optional<Entry> uninflected(String word) {
    if (listed.containsKey(word)) {
      return Optional.of(listed.get(word));
    }
    List<Entry> loans =
        EntryIndex.LATIN
            .find(word)
            .mapToObj(lexicon::entry)
            .filter(entry -> isWord(entry) && !entry.getLemma().matches("[A-Z]+"))
            .toList();
    String expected = loans.size() > 1 ? letterToSound.read(word) : "";
    return loans.stream()
        .min(
            Comparator.comparingInt(
                    (Entry entry) ->
                        distance(entry.getReading(), expected)
                            - (entry.getText().equalsIgnoreCase(word) ? ATTESTED : 0))
                .thenComparingInt(entry -> entry.getCosts().own()));
  }

  private static boolean isWord(Entry entry) {
    return entry.getMorae() > 0 && !entry.is("letter-name");
  }

  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
