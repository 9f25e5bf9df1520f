package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.accentsandhi.internal.decode.Candidate;

/** Writes the written forms of some kana as one line of JSON. */
public final class DecodingJson {
  private DecodingJson() {}

  public static String render(String text, List<Candidate> candidates) {
    return JsonLine.of(
        candidates,
        (json, all) -> {
          json.writeStringField("text", text);
          JsonLine.array(json, "candidates", all, DecodingJson::candidate);
        });
  }

  private static void candidate(JsonGenerator json, Candidate candidate) throws IOException {
    json.writeStringField("text", candidate.text());
    json.writeStringField("prosody", candidate.prosody());
    json.writeStringField("pitch", candidate.pitch());
    json.writeNumberField("misses", candidate.misses());
  }
}
