package org.accentsandhi.internal.unknown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Guess;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.EntryIndex;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Token;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;

/** Mends katakana that the dictionary lacks: finds its homophone, splits it, or keeps it whole. */
@RequiredArgsConstructor
final class KatakanaWords implements UnknownWords.Finder {
  /** Shorter words turn up by chance inside others. */
  private static final int SHORTEST_PART = 3;

  /** A known word must be this long to be split off an unknown rest. */
  private static final int SHORTEST_LONE_PART = 4;

  /** A longer run is no word, and is left as the tokeniser split it. */
  private static final int LONGEST_RUN = 40;

  private final Lexicon lexicon;
  private final Letters letters;

  @Override
  public List<Token> find(FirstPath path) {
    List<Token> found = new ArrayList<>();
    for (List<Token> run : path.runs(Kana::isKatakana)) {
      int start = run.get(0).start();
      String text = path.getText().substring(start, run.get(run.size() - 1).end());
      if (text.length() > LONGEST_RUN || Sound.split(text).get(0).isSpecial()) {
        continue;
      }
      for (Entry word : words(run, text)) {
        found.add(new Token(start, start + word.getText().length(), word));
        start += word.getText().length();
      }
    }
    return found;
  }

  /** The words to put in place of a run's tokens; none if those stand. */
  private List<Entry> words(List<Token> run, String text) {
    boolean torn = isTorn(run);
    if (!torn && run.size() == 1) {
      return List.of();
    }
    return letters
        .inKatakana(text)
        .or(
            () ->
                homophone(text)
                    .filter(
                        word ->
                            torn
                                || (word.getOrigin() != Origin.NAME
                                    && word.getOrigin() != Origin.LOAN)))
        .map(List::of)
        .orElseGet(() -> torn ? split(text) : List.of());
  }

  private static boolean isTorn(List<Token> run) {
    return run.stream()
        .map(Token::entry)
        .anyMatch(word -> !word.isKnown() || (run.size() > 1 && isFragment(word)));
  }

  private static boolean isFragment(Entry word) {
    return word.getMorae() <= 1
        || word.is("kana-fragment")
        || (word.getMorae() < SHORTEST_PART && !word.is("short-loan-element"));
  }

  private Optional<Entry> homophone(String text) {
    return morae(text) < 2 ? Optional.empty() : homophone(text, "written-in-katakana");
  }

  /** A Sino-Japanese word and its suffix, as ケンキュウシャ. */
  private Optional<List<Entry>> withSuffix(String head, String tail) {
    return homophone(head)
        .filter(word -> word.getOrigin() == Origin.SINO_JAPANESE)
        .flatMap(word -> homophone(tail, "katakana-suffix").map(suffix -> List.of(word, suffix)));
  }

  private Optional<Entry> homophone(String text, String wordClass) {
    return likeliest(
            EntryIndex.READING
                .find(text)
                .mapToObj(lexicon::entry)
                .filter(word -> word.is(wordClass) && !word.isVoiced()))
        .map(word -> UnknownWords.unread(text, word, Map.of(Guess.HOMOPHONE, word)));
  }

  /** The fewest known words that spell the text; else an unknown word and a known one; else one. */
  private List<Entry> split(String text) {
    List<Entry> parts = cover(text, this::loan);
    if (parts.isEmpty()) {
      parts = cover(text, part -> loan(part).or(() -> longHomophone(part)));
    }
    for (int at = 1; at < text.length() && parts.isEmpty(); at++) {
      String head = text.substring(0, at);
      String tail = text.substring(at);
      if (morae(head) >= SHORTEST_PART && morae(tail) >= SHORTEST_LONE_PART) {
        parts = loan(tail).map(word -> List.of(unknown(head), word)).orElse(parts);
      } else if (morae(head) >= SHORTEST_LONE_PART) {
        parts = withSuffix(head, tail).orElse(parts);
      }
    }
    return parts.isEmpty() ? List.of(unknown(text)) : parts;
  }

  /** The fewest words that spell the text, or none. */
  private static List<Entry> cover(String text, Function<String, Optional<Entry>> known) {
    Map<Integer, List<Entry>> upTo = new HashMap<>(Map.of(0, List.of()));
    for (int start = 0; start < text.length(); start++) {
      List<Entry> before = upTo.get(start);
      for (int end = start + 1; before != null && end <= text.length(); end++) {
        List<Entry> rival = upTo.get(end);
        if (rival == null || rival.size() > before.size() + 1) {
          Optional<Entry> word = known.apply(text.substring(start, end));
          if (word.isPresent()) {
            upTo.put(end, Stream.concat(before.stream(), word.stream()).toList());
          }
        }
      }
    }
    return upTo.getOrDefault(text.length(), List.of());
  }

  private Optional<Entry> loan(String text) {
    return likeliest(
        lexicon.homographs(text).stream()
            .filter(word -> word.getText().equals(text) && word.is("compound-tail"))
            .filter(word -> word.getMorae() >= SHORTEST_PART && !isFragment(word)));
  }

  private Optional<Entry> longHomophone(String text) {
    return morae(text) < SHORTEST_LONE_PART ? Optional.empty() : homophone(text);
  }

  private Entry unknown(String text) {
    return UnknownWords.noun(lexicon, text, "", Origin.LOAN);
  }

  private static Optional<Entry> likeliest(Stream<Entry> words) {
    return words.min(
        Comparator.comparing((Entry word) -> word.getOrigin() == Origin.NAME)
            .thenComparingInt(word -> word.getCosts().own()));
  }

  private static int morae(String text) {
    return Sound.split(text).size();
  }
}
