package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.accentsandhi.Analysis;
import org.accentsandhi.Phrase;

/** Writes the accent phrases of VOICEVOX's API, with lengths and pitch left for it to fill. */
public final class VoicevoxFormat {
  private static final Phonemes PAUSE = new Phonemes("、", "", "pau", false);

  private VoicevoxFormat() {}

  public static String render(Analysis analysis) {
    Printable result = out -> write(analysis, out);
    return result.text();
  }

  static void write(Analysis analysis, Writer out) throws IOException {
    out.write('[');
    String separator = "";
    Iterator<List<Phonemes>> sounds = Phonemes.of(analysis).iterator();
    for (Phrase phrase : analysis.getPhrases()) {
      out.write(separator);
      JsonLine.printable(sounds.next(), (json, morae) -> phrase(json, phrase, morae)).writeTo(out);
      separator = ",";
    }
    out.write(']');
  }

  private static void phrase(JsonGenerator json, Phrase phrase, List<Phonemes> morae)
      throws IOException {
    JsonLine.array(json, "moras", morae, VoicevoxFormat::mora);
    json.writeNumberField("accent", Phonemes.accent(phrase));
    if (phrase.isPause()) {
      json.writeObjectFieldStart("pause_mora");
      mora(json, PAUSE);
      json.writeEndObject();
    } else {
      json.writeNullField("pause_mora");
    }
    json.writeBooleanField("is_interrogative", phrase.isQuestion());
  }

  private static void mora(JsonGenerator json, Phonemes mora) throws IOException {
    json.writeStringField("text", mora.kana());
    if (mora.consonant().isEmpty()) {
      json.writeNullField("consonant");
      json.writeNullField("consonant_length");
    } else {
      json.writeStringField("consonant", mora.consonant());
      json.writeNumberField("consonant_length", 0);
    }
    json.writeStringField("vowel", mora.markedVowel());
    json.writeNumberField("vowel_length", 0);
    json.writeNumberField("pitch", 0);
  }
}
