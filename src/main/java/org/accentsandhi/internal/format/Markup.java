package org.accentsandhi.internal.format;

/** Keeps users' text as text, on one line, in XML and HTML. */
final class Markup {
  private Markup() {}

  /** A character that XML forbids, or another control character, becomes U+FFFD. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints().forEach(c -> escaped.append(escape(c)));
    return escaped.toString();
  }

  private static String escape(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'', '\t', '\n', '\r', 0x2028, 0x2029 -> reference(c);
      default -> Character.toString(isForbidden(c) ? 0xFFFD : c);
    };
  }

  static String reference(int c) {
    return "&#" + c + ";";
  }

  private static boolean isForbidden(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
