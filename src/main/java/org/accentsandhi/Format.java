package org.accentsandhi;

import java.util.Locale;
import org.accentsandhi.internal.format.AnkiFormat;
import org.accentsandhi.internal.format.EspnetFormat;
import org.accentsandhi.internal.format.HtmlFormat;
import org.accentsandhi.internal.format.HtsFormat;
import org.accentsandhi.internal.format.JsonFormat;
import org.accentsandhi.internal.format.KanaFormat;
import org.accentsandhi.internal.format.NotationReader;
import org.accentsandhi.internal.format.PitchFormat;
import org.accentsandhi.internal.format.ProsodyFormat;
import org.accentsandhi.internal.format.SsmlFormat;
import org.accentsandhi.internal.format.Style;
import org.accentsandhi.internal.format.SvgFormat;
import org.accentsandhi.internal.format.VoicevoxFormat;

/**
 * A notation for an {@link Analysis}. All but {@link #PITCH} and {@link #HTS} take one line.
 *
 * <pre>{@code
 * Format.PROSODY.render(sandhi.analyze("箸を持つ"));        // ^ハ]シヲ#モ]ツ$
 * Format.KANA.render(Format.PROSODY.parse("^ハ[シ]ヲ$"));   // ハシ'オ
 * }</pre>
 */
public enum Format {
  /** For people: the text over its kana, with a line above the high morae. Several lines. */
  PITCH,
  /** One line of katakana with rises, falls and boundaries marked, as in jsut-label. */
  PROSODY,
  /** The whole analysis as one line of JSON. */
  JSON,
  /** Phonemes and prosody marks between spaces, as ESPnet's {@code pyopenjtalk_prosody} gives. */
  ESPNET,
  /** VOICEVOX's AquesTalk-style katakana, with {@code '} after each nucleus. */
  KANA,
  /** A JSON array of VOICEVOX's accent phrases, with lengths and pitch left at 0. */
  VOICEVOX,
  /** Open JTalk's full-context labels, one line for each phoneme, without the word fields. */
  HTS,
  /** An SSML document for Amazon Polly. */
  SSML,
  /** An SSML document for Google Cloud Text-to-Speech. */
  SSML_GOOGLE,
  /** An HTML paragraph with furigana above the text and the pitch below it. */
  HTML,
  /** An SVG image of the pitch, with one dot for each mora. */
  SVG,
  /** Two fields of an Anki note with a tab between them: furigana, and the pitch as HTML. */
  ANKI;

  /** Writes an analysis in this notation, with no line end after it. */
  public String render(Analysis analysis) {
    return switch (this) {
      case PITCH -> PitchFormat.render(analysis, Style.PLAIN);
      case PROSODY -> ProsodyFormat.render(analysis);
      case JSON -> JsonFormat.render(analysis);
      case ESPNET -> EspnetFormat.render(analysis);
      case KANA -> KanaFormat.render(analysis);
      case VOICEVOX -> VoicevoxFormat.render(analysis);
      case HTS -> HtsFormat.render(analysis);
      case SSML -> SsmlFormat.AMAZON.render(analysis);
      case SSML_GOOGLE -> SsmlFormat.GOOGLE.render(analysis);
      case HTML -> HtmlFormat.render(analysis);
      case SVG -> SvgFormat.render(analysis);
      case ANKI -> AnkiFormat.render(analysis);
    };
  }

  /**
   * Reads one line of {@link #PROSODY} or {@link #KANA} notation, loading no rules. The result's
   * text is the kana, with one word for each phrase.
   *
   * @throws SandhiException naming the column and the cause, if the notation is faulty
   * @throws UnsupportedOperationException for any other format
   */
  public Analysis parse(String line) {
    if (line.length() > Sandhi.MAX_TEXT_LENGTH) {
      throw new SandhiException(
          String.format(
              Locale.ROOT,
              "the line is longer than the limit of %,d characters",
              Sandhi.MAX_TEXT_LENGTH));
    }
    return NotationAssembler.assemble(
        switch (this) {
          case PROSODY -> NotationReader.prosody(line);
          case KANA -> NotationReader.kana(line);
          default ->
              throw new UnsupportedOperationException(
                  "only prosody and kana can be read, not " + this);
        });
  }

  /** The name that the command's {@code -f} takes, such as {@code ssml-google}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
