package org.accentsandhi.internal.text;

import java.util.Arrays;
import lombok.Getter;

/** Text that has been rewritten, and still knows where each character came from. */
public final class MappedText {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  @Getter private final String text;
  private final int[] origins;

  private MappedText(String text, int[] origins) {
    this.text = text;
    this.origins = origins;
  }

  /** Normalises a stretch of the source to NFKC, and drops what is invisible inside words. */
  public static MappedText normalise(String source, int start, int end) {
    Rewriter out = new Rewriter();
    int at = start;
    while (at < end) {
      int first = source.codePointAt(at);
      int next = Math.min(end, at + Character.charCount(first));
      while (next < end && clings(source.codePointAt(next))) {
        next += Character.charCount(source.codePointAt(next));
      }
      if (next == at + 1 && isNormal(first)) {
        out.append((char) first, at);
      } else {
        if (at > start) {
          out.append(separator(source.charAt(at - 1), first), at);
        }
        out.append(compose(source.substring(at, next)), at);
      }
      at = next;
    }
    return out.finish(start, end);
  }

  /** The offset in the source of a position in this text, which may be its length. */
  public int origin(int position) {
    return origins[position];
  }

  public int length() {
    return text.length();
  }

  /** NFKC would run 1½, ①② and 10² together as 11⁄2, 12 and 102. */
  private static String separator(char before, int next) {
    boolean afterDigit = Character.isDigit(before);
    boolean afterFigure = Character.getType(before) == Character.OTHER_NUMBER;
    if (SUPERSCRIPTS.indexOf(next) >= 0) {
      return afterDigit ? "^" : "";
    }
    boolean figure = Character.getType(next) == Character.OTHER_NUMBER;
    return (figure && (afterDigit || afterFigure)) || (afterFigure && Character.isDigit(next))
        ? " "
        : "";
  }

  private static boolean isNormal(int c) {
    return (c >= 'ぁ' && c <= 'ゖ') || (c >= 'ァ' && c <= 'ー') || (c >= '一' && c <= 0x9FFF);
  }

  private static boolean clings(int c) {
    if (isNormal(c)) {
      return false;
    }
    return isInvisible(c) || c == 'ﾞ' || c == 'ﾟ' || c == '゛' || c == '゜';
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT;
  }

  private static String compose(String cluster) {
    // The spacing voicing marks would otherwise normalise to a space and a combining mark.
    String combining = cluster.replace('゛', (char) 0x3099).replace('゜', (char) 0x309A);
    StringBuilder kept = new StringBuilder();
    Forms.normalProse(combining)
        .codePoints()
        .filter(c -> !isInvisible(c))
        .forEach(kept::appendCodePoint);
    return kept.length() == 0 ? " " : kept.toString();
  }

  /** Collects new text from left to right, each part with the source offset that it stands for. */
  public static final class Rewriter {
    private final StringBuilder text = new StringBuilder();
    private int[] origins = new int[64];

    public void append(char c, int origin) {
      if (text.length() + 1 >= origins.length) {
        origins = Arrays.copyOf(origins, origins.length * 2);
      }
      origins[text.length()] = origin;
      text.append(c);
    }

    public void append(String part, int origin) {
      for (int i = 0; i < part.length(); i++) {
        append(part.charAt(i), origin);
      }
    }

    /** Appends a stretch of another text unchanged. */
    public void copy(MappedText from, int start, int end) {
      for (int i = start; i < end; i++) {
        append(from.text.charAt(i), from.origins[i]);
      }
    }

    public int length() {
      return text.length();
    }

    /** Ends a text that stands for the source from {@code start} up to {@code end}. */
    public MappedText finish(int start, int end) {
      origins[0] = start;
      origins[text.length()] = end;
      return new MappedText(text.toString(), origins);
    }
  }
}
