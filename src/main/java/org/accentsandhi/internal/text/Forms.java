package org.accentsandhi.internal.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Evens out the forms that one character takes on different systems. */
public final class Forms {
  private static final Pattern HALF_WIDTH = Pattern.compile("[｡-ﾟ]+");

  private Forms() {}

  /** NFKC, but ～ becomes 〜 and not ~: Shift_JIS has one code for the two. */
  public static String normal(String text) {
    return Normalizer.normalize(text.replace('～', '〜'), Normalizer.Form.NFKC);
  }

  /** As {@link #normal}, also for the dashes and bars that Shift_JIS does not keep apart. */
  static String normalProse(String text) {
    return normal(text).replace('−', '-').replace('—', '―').replace('∥', '‖');
  }

  /** Evens out kana and no-break spaces only: in code, full-width signs are meant as written. */
  public static String wholeKana(String text) {
    String wide = HALF_WIDTH.matcher(text).replaceAll(run -> normal(run.group()));
    return Normalizer.normalize(wide.replace('～', '〜').replace('\u00A0', ' '), Normalizer.Form.NFC);
  }
}
