package org.accentsandhi;

import org.accentsandhi.internal.format.JsonFormat;
import org.accentsandhi.internal.format.PitchFormat;
import org.accentsandhi.internal.format.ProsodyFormat;
import org.accentsandhi.internal.format.Style;

/**
 * A notation for an {@link Analysis}.
 *
 * <pre>{@code
 * Format.PROSODY.render(sandhi.analyze("箸を持つ"));   // ^ハ]シヲ#モ]ツ$
 * }</pre>
 */
public enum Format {
  /** For people: the text over its kana, with a line above the high morae. Several lines. */
  PITCH,
  /** One line of katakana with rises, falls and boundaries marked, as in jsut-label. */
  PROSODY,
  /** The whole analysis as one line of JSON. */
  JSON;

  /** Writes an analysis in this notation, with no line end after it. */
  public String render(Analysis analysis) {
    return switch (this) {
      case PITCH -> PitchFormat.render(analysis, Style.PLAIN);
      case PROSODY -> ProsodyFormat.render(analysis);
      case JSON -> JsonFormat.render(analysis);
    };
  }
}
