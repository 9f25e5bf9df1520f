package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Writes one line of JSON with Jackson's generator, which starts far sooner than its mapper. */
final class JsonLine {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  /** Writes the fields of the object that stands for a value. */
  interface Fields<T> {
    void write(JsonGenerator json, T value) throws IOException;
  }

  private JsonLine() {}

  static <T> String of(T value, Fields<T> fields) {
    return printable(value, fields).text();
  }

  static <T> Printable printable(T value, Fields<T> fields) {
    return out -> {
      try (JsonGenerator json = FACTORY.createGenerator(out)) {
        object(json, value, fields);
      }
    };
  }

  static <T> void array(JsonGenerator json, String name, List<T> values, Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      object(json, value, fields);
    }
    json.writeEndArray();
  }

  static void span(JsonGenerator json, String text, int start, int end) throws IOException {
    json.writeStringField("text", text);
    json.writeNumberField("start", start);
    json.writeNumberField("end", end);
  }

  static void probability(JsonGenerator json, OptionalDouble probability) throws IOException {
    if (probability.isPresent()) {
      json.writeNumberField("probability", probability.getAsDouble());
    }
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static <T> void object(JsonGenerator json, T value, Fields<T> fields) throws IOException {
    json.writeStartObject();
    fields.write(json, value);
    json.writeEndObject();
  }
}
