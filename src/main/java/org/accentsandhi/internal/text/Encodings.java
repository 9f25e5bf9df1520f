package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Japanese encodings, each in the wide form that real files need (①, 髙, half-width kana). */
public final class Encodings {
  private static final Pattern KANA = Pattern.compile("[ぁ-ヶ]");
  private static final int CONVINCING = 4;

  private Encodings() {}

  /** The encoding that a user means by a name. */
  public static Charset named(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "")) {
      case "sjis", "shiftjis", "cp932" -> shiftJis();
      case "euc", "eucjp" -> eucJp();
      case "jis", "iso2022jp" -> iso2022Jp();
      case "utf8", "utf8sig" -> UTF_8;
      case "utf16le" -> StandardCharsets.UTF_16LE;
      case "utf16be" -> StandardCharsets.UTF_16BE;
      default -> Charset.forName(name);
    };
  }

  static Charset shiftJis() {
    return Charset.forName("windows-31j");
  }

  static Charset eucJp() {
    return Charset.forName("x-eucJP-Open");
  }

  static Charset iso2022Jp() {
    return Charset.forName("x-windows-50221");
  }

  /** The name by which users know an encoding. */
  public static String label(Charset charset) {
    return switch (charset.name()) {
      case "windows-31j" -> "Shift_JIS";
      case "x-eucJP-Open" -> "EUC-JP";
      case "x-windows-50221" -> "ISO-2022-JP";
      default -> charset.name();
    };
  }

  /** The text, if the bytes are valid UTF-8 up to a last character that may be cut short. */
  static Optional<String> asUtf8(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    boolean valid =
        !UTF_8.newDecoder().decode(in, text, false).isError()
            && (!in.hasRemaining() || bytes.length >= ByteWindow.SIZE);
    return valid ? Optional.of(text.flip().toString()) : Optional.empty();
  }

  static boolean hasKanji(String text) {
    return text.chars().anyMatch(Encodings::isKanji);
  }

  private static boolean isKanji(int c) {
    return c >= '一' && c <= 0x9FFF;
  }

  static boolean hasKana(String text) {
    return KANA.matcher(text).find();
  }

  /** Whether this is Japanese in UTF-8, which text in no other encoding is by chance. */
  static boolean isSurelyUtf8(byte[] bytes) {
    return asUtf8(bytes)
        .filter(
            text -> hasKana(text) || text.chars().filter(Encodings::isKanji).count() >= CONVINCING)
        .isPresent();
  }
}
