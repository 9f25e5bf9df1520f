package org.accentsandhi.internal.userdict;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.Row;

/** VOICEVOX's user dictionary: an object from UUID to word. */
final class VoicevoxJson {
  /** Takes what editing by hand leaves. NaN is refused later, with its word's line. */
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private static final Pattern START =
      Pattern.compile("(?:\\s*+//.*+)*+\\s*(\\{\\s*(\"|}|//|$)|\\[\\s*[{\\]])");
  private static final int HIGHEST_PRIORITY = 10;
  private static final List<String> LEVELS =
      List.of(
          "part_of_speech",
          "part_of_speech_detail_1",
          "part_of_speech_detail_2",
          "part_of_speech_detail_3");

  /** The engine's own file has a cost where its exports have a priority. */
  private record Ranked(UserEntry entry, int cost) {}

  private VoicevoxJson() {}

  static boolean fits(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Returns the entries, those that should win last. */
  static List<UserEntry> parse(String file, String text) {
    List<Ranked> words = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(text)) {
      parser.nextToken();
      for (JsonToken token = parser.nextValue();
          token != null && !token.isStructEnd();
          token = parser.nextValue()) {
        int line = parser.currentTokenLocation().getLineNr();
        JsonNode word = JSON.readTree(parser);
        words.add(new Ranked(entry(file, line, word), word.path("cost").asInt()));
      }
      if (parser.nextToken() != null) {
        throw new SandhiException(
            file
                + ":"
                + parser.currentTokenLocation().getLineNr()
                + ": more follows the end of the dictionary");
      }
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new SandhiException(
          file + ":" + line + ": not valid JSON: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    words.sort(
        Comparator.comparingInt((Ranked word) -> word.entry.priority())
            .thenComparingInt(word -> -word.cost));
    return words.stream().map(Ranked::entry).toList();
  }

  private static int priority(JsonNode value) {
    return Double.isNaN(value.asDouble()) ? -1 : value.asInt(-1);
  }

  private static UserEntry entry(String file, int line, JsonNode word) {
    List<String> cells = new ArrayList<>();
    Row row = new Row(file, line, UserEntry.COLUMNS, cells);
    for (String field : List.of("surface", "pronunciation", "accent_type")) {
      if (!word.hasNonNull(field)) {
        throw row.error("a VOICEVOX word needs \"" + field + "\"");
      }
      cells.add(word.get(field).asText());
    }
    cells.add(
        OpenJtalkRows.tag(LEVELS.stream().map(level -> word.path(level).asText("")).toList()));
    cells.add(OpenJtalkRows.compoundClass(word.path("accent_associative_rule").asText("")));
    int priority =
        word.hasNonNull("priority") ? priority(word.get("priority")) : UserEntry.USUAL_PRIORITY;
    if (priority < 0 || priority > HIGHEST_PRIORITY) {
      throw row.error(
          "\"priority\" is " + word.get("priority") + ", but takes 0 to " + HIGHEST_PRIORITY);
    }
    return UserEntry.parse(row, priority);
  }
}
