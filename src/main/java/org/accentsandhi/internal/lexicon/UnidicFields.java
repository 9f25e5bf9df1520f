package org.accentsandhi.internal.lexicon;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;

/** Turns UniDic's columns into an {@link Entry}. Its {@code *} for a missing value stops here. */
final class UnidicFields {
  private static final int CONJUGATION = 4;
  private static final int FORM = 5;
  private static final int LEMMA = 7;
  private static final int WRITTEN = 8;
  private static final int PRONUNCIATION = 9;
  private static final int WRITTEN_BASE = 10;
  private static final int PRONUNCIATION_BASE = 11;
  private static final int ORIGIN = 12;
  private static final int INITIAL_FORM = 14;
  private static final int KANA = 17;
  private static final int INITIAL_CONNECTION = 21;
  private static final int FINAL_CONNECTION = 22;
  private static final int ACCENT = 23;
  private static final int ACCENT_CONNECTION = 24;
  private static final int ACCENT_MODIFICATION = 25;

  /** A note in brackets may follow a source word, to tell its senses apart. */
  private static final Pattern LATIN_WORD = Pattern.compile("([A-Za-z']+)(?:\\([^A-Za-z]*\\))?");

  private UnidicFields() {}

  static Entry parse(String[] columns, Entry.Costs costs) {
    String[] f = Arrays.stream(columns).map(c -> c.equals("*") ? "" : c).toArray(String[]::new);
    int dash = f[LEMMA].indexOf('-', 1);
    String reading = Kana.isKana(f[PRONUNCIATION]) ? Kana.toKatakana(f[PRONUNCIATION]) : "";
    String modification = f[ACCENT_MODIFICATION];
    return Tags.entry(tag(f))
        .text(nfkc(f[WRITTEN]).intern())
        .lemma(nfkc(dash < 0 ? f[LEMMA] : f[LEMMA].substring(0, dash)).intern())
        .gloss(dash < 0 ? "" : f[LEMMA].substring(dash + 1))
        .baseText(nfkc(f[WRITTEN_BASE]))
        .reading(reading)
        .spelling(f[KANA])
        .baseReading(f[PRONUNCIATION_BASE])
        .conjugationTag(f[CONJUGATION].intern())
        .conjugation(Tags.conjugation(f[CONJUGATION]))
        .formTag(f[FORM].intern())
        .form(Tags.form(f[FORM]))
        .origin(Tags.origin(f[ORIGIN]))
        .voiced(f[INITIAL_FORM].endsWith("濁音形"))
        .initialConnection(f[INITIAL_CONNECTION].intern())
        .finalConnection(f[FINAL_CONNECTION].intern())
        .accents(accents(f[ACCENT], Sound.split(reading).size()))
        .compoundClass(AccentCodes.compoundClass(f[ACCENT_CONNECTION]))
        .prefixClass(AccentCodes.prefixClass(f[ACCENT_CONNECTION]))
        .attachments(AccentCodes.attachments(f[ACCENT_CONNECTION]))
        .modification(AccentCodes.modification(modification))
        .modificationValue(modification.isEmpty() ? 0 : Integer.parseInt(modification.substring(3)))
        .costs(costs)
        .build();
  }

  static Entry unknown(String text, String[] columns, Entry.Costs costs) {
    return Tags.entry(tag(columns))
        .text(text)
        .lemma(text)
        .baseText(text)
        .known(false)
        .costs(costs)
        .build();
  }

  /** The pronunciation in katakana, or empty. */
  static String pronunciation(IntFunction<String> columns) {
    String said = columns.apply(PRONUNCIATION);
    return Kana.isKana(said) ? Kana.toKatakana(said) : "";
  }

  /** The written form if it is in Latin letters, or the source word of a lemma; else empty. */
  static String latinSpelling(IntFunction<String> columns) {
    String written = columns.apply(WRITTEN);
    String lemma = columns.apply(LEMMA);
    boolean glossed = lemma.startsWith(written + "-");
    Matcher word =
        LATIN_WORD.matcher(nfkc(glossed ? lemma.substring(written.length() + 1) : written));
    return word.matches() ? word.group(1) : "";
  }

  private static String tag(String[] columns) {
    return Arrays.stream(columns, 0, CONJUGATION)
        .filter(level -> !level.isEmpty() && !level.equals("*"))
        .collect(Collectors.joining("-"))
        .intern();
  }

  /** Shortened forms carry their dictionary form's accent, which can lie past their end. */
  private static List<Integer> accents(String listed, int morae) {
    if (listed.isEmpty()) {
      return List.of();
    }
    return Arrays.stream(listed.split(",", -1))
        .map(n -> Math.min(Integer.parseInt(n), morae))
        .distinct()
        .toList();
  }

  private static String nfkc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }
}
