package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;

/** Tells the encoding of bytes that no mark declares, or says why it cannot. */
final class Detection {
  static final String FIX = "name the encoding with --encoding, or save the text as UTF-8";

  /** By how much the best reading must be less odd than the next. */
  private static final int MARGIN = 4;

  /** Valid UTF-8 is what nearly every file is, and UTF-16 without a mark is seldom met. */
  private static final int UTF_8_CREDIT = 8;

  private static final int UTF_16_DEBIT = 2;
  private static final int BINARY_ONE_IN = 8;
  private static final int STRAY = 3;
  private static final int SHOWN = 12;
  private static final Pattern JIS_ESCAPE = Pattern.compile("\033(\\$[@B(]|\\([IJ])");
  private static final Pattern CONTAINER =
      Pattern.compile("PK\003\004|\037\213|\320\317\021\340|%PDF-\\d|\211PNG|(?s)RIFF....WAVE");

  private final byte[] sample;
  private final Function<String, SandhiException> fault;

  private record Reading(Charset charset, String text, int oddness) {
    boolean isWide() {
      return charset.equals(UTF_16LE) || charset.equals(UTF_16BE);
    }

    long broken() {
      return text.chars().filter(Oddness::isBroken).count();
    }

    String shown() {
      String start =
          text.replaceFirst("^\\p{ASCII}+(?=\\P{ASCII})", "").lines().findFirst().orElse("");
      return "%s (\"%s\")"
          .formatted(
              Encodings.label(charset),
              start.substring(0, Math.min(SHOWN, start.length())).replaceAll("\\p{Cc}", " "));
    }
  }

  Detection(byte[] sample, Function<String, SandhiException> fault) {
    this.sample = sample;
    this.fault = fault;
  }

  /** Whether a line reads the same in every encoding that has one byte for a line end. */
  static boolean isPlainAscii(byte[] line) {
    boolean escape = false;
    for (byte b : line) {
      if (b < 0) {
        return false;
      }
      escape |= b == '\033';
    }
    return !escape || !JIS_ESCAPE.matcher(new String(line, ISO_8859_1)).find();
  }

  /** For the start of the input: UTF-16 in its byte order, or empty for any other text. */
  Optional<Charset> wide() {
    String bytes = new String(sample, ISO_8859_1);
    if (CONTAINER.matcher(bytes).lookingAt()) {
      throw binary();
    }
    boolean valid = Encodings.asUtf8(sample).isPresent();
    if (isSurelyNarrow() || (valid && bytes.indexOf(0) < 0 && JIS_ESCAPE.matcher(bytes).find())) {
      return Optional.empty();
    }
    List<Reading> ranked =
        rank(UTF_16LE, UTF_16BE, UTF_8, Encodings.shiftJis(), Encodings.eucJp(), western());
    Reading best = ranked.get(0);
    boolean chance =
        best.isWide()
            && bytes.length() > ByteWindow.SIZE / 1024
            && best.oddness > 20L * best.text.length();
    if (chance || (best.broken() > STRAY && best.broken() * BINARY_ONE_IN > best.text.length())) {
      throw binary();
    }
    boolean clear = valid && best.charset.equals(UTF_8);
    if (!clear && (best.isWide() || ranked.get(1).isWide())) {
      requireLead(best, ranked.get(1));
    }
    return best.isWide() ? Optional.of(best.charset) : Optional.empty();
  }

  /** Whether this is UTF-8 beyond doubt: in UTF-16, a line end has a zero byte. */
  boolean isSurelyNarrow() {
    return Encodings.isSurelyUtf8(sample)
        || Encodings.asUtf8(sample)
            .filter(text -> text.indexOf(0) < 0 && (text.isEmpty() || text.endsWith("\n")))
            .isPresent();
  }

  /** Whether this is UTF-8, though it was said to be in another encoding. */
  boolean belies(Charset declared) {
    if (Encodings.isSurelyUtf8(sample)) {
      return true;
    }
    String utf8 = Encodings.asUtf8(sample).orElse("");
    if (utf8.indexOf(0) >= 0 || utf8.chars().allMatch(c -> c < 0x80)) {
      return false;
    }
    String told = new String(sample, declared);
    return told.indexOf(0xFFFD) >= 0
        || (Encodings.hasKanji(utf8) && Oddness.of(utf8) < Oddness.of(told));
  }

  /** For input that is said to be UTF-16. */
  Charset byteOrder() {
    return rank(UTF_16BE, UTF_16LE).get(0).charset;
  }

  /** For the first line that is not plain ASCII, and what follows it. */
  Charset narrow() {
    Optional<String> utf8 = Encodings.asUtf8(sample);
    if (utf8.isPresent()) {
      boolean jis = utf8.get().length() == sample.length && JIS_ESCAPE.matcher(utf8.get()).find();
      return jis ? Encodings.iso2022Jp() : UTF_8;
    }
    List<Reading> ranked = rank(UTF_8, Encodings.shiftJis(), Encodings.eucJp(), western());
    Reading best = ranked.get(0);
    if (best.charset.equals(western())) {
      // It is there only to keep café from passing as kanji. UTF-8 will name the first bad byte.
      return UTF_8;
    }
    if (best.text.indexOf(0xFFFD) < 0) {
      requireLead(best, ranked.get(1));
    }
    return best.charset;
  }

  private void requireLead(Reading best, Reading next) {
    if (next.oddness - best.oddness < MARGIN && !next.text.equals(best.text)) {
      throw fault.apply(
          "the encoding is ambiguous: this may be "
              + best.shown()
              + " or "
              + next.shown()
              + "; "
              + FIX);
    }
  }

  private List<Reading> rank(Charset... charsets) {
    return Stream.of(charsets)
        .map(this::read)
        .sorted(Comparator.comparingInt(Reading::oddness))
        .toList();
  }

  private Reading read(Charset charset) {
    String text = new String(sample, charset);
    int oddness = Oddness.of(text);
    if (charset.equals(UTF_8) && text.indexOf(0xFFFD) < 0) {
      // Each valid sequence speaks for UTF-8, whatever its script, unless UTF-16 shows kana.
      boolean rivalled =
          Encodings.hasKana(new String(sample, UTF_16LE) + new String(sample, UTF_16BE));
      oddness =
          Oddness.of(text.replaceAll(rivalled ? "[^\\x00-\\uFFFF]" : "\\P{ASCII}", " "))
              - UTF_8_CREDIT;
    }
    return new Reading(
        charset, text, oddness + (charset.name().startsWith("UTF-16") ? UTF_16_DEBIT : 0));
  }

  private SandhiException binary() {
    return fault.apply(
        "this is binary data, not text; unpack an archive, or export a workbook or document as CSV or plain text. If it is text, name its encoding with --encoding");
  }

  private static Charset western() {
    return Charset.forName("windows-1252");
  }
}
