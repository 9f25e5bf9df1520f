package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;

/** The JSON object of a request. A field that is missing, unknown or of the wrong type is a 400. */
@RequiredArgsConstructor
final class Body {
  private static final int MOST_BYTES_A_CHARACTER = 3;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final JsonNode fields;

  /** Reads an object that has no other fields than these. */
  static Body of(Context request, String... known) {
    String limit = String.format(Locale.ROOT, "%,d characters", Sandhi.MAX_TEXT_LENGTH);
    byte[] bytes = bytes(request, Sandhi.MAX_TEXT_LENGTH * MOST_BYTES_A_CHARACTER, limit);
    JsonNode fields;
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      if (text.length() > Sandhi.MAX_TEXT_LENGTH) {
        throw tooLarge(limit);
      }
      fields = JSON.readTree(text);
    } catch (CharacterCodingException e) {
      throw bad("the body is not UTF-8");
    } catch (JsonProcessingException e) {
      throw bad("the body is not JSON: " + e.getOriginalMessage());
    }
    String expected = String.join(", ", known);
    if (!fields.isObject()) {
      throw bad("the body must be a JSON object; its fields are " + expected);
    }
    fields
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!List.of(known).contains(name)) {
                throw bad("there is no field \"" + name + "\"; the fields are " + expected);
              }
            });
    return new Body(fields);
  }

  /** Reads any body, chunked or not, and stops as soon as it passes the limit. */
  static byte[] bytes(Context request, int most, String limitInWords) {
    if (request.req().getContentLengthLong() > most) {
      throw tooLarge(limitInWords);
    }
    try {
      byte[] bytes = request.req().getInputStream().readNBytes(most + 1);
      if (bytes.length > most) {
        throw tooLarge(limitInWords);
      }
      return bytes;
    } catch (IOException e) {
      throw bad("the body broke off");
    }
  }

  /** The most characters that a body can have, by its declared length; 0 if it declares none. */
  static long mostCharacters(Context request) {
    return Math.max(0, Math.min(request.req().getContentLengthLong(), Sandhi.MAX_TEXT_LENGTH));
  }

  /** Lets a client finish sending, or it would meet a closed connection instead of the refusal. */
  static void discard(Context request) {
    if (request.header("Expect") != null) {
      return;
    }
    try {
      request
          .req()
          .getInputStream()
          .skipNBytes((long) Sandhi.MAX_TEXT_LENGTH * MOST_BYTES_A_CHARACTER);
    } catch (IOException ended) {
      // The body was shorter, or its client has gone.
    }
  }

  String text(String name) {
    return optionalText(name).orElseThrow(() -> bad("the field \"" + name + "\" is missing"));
  }

  Optional<String> optionalText(String name) {
    if (!fields.hasNonNull(name)) {
      return Optional.empty();
    }
    if (!fields.get(name).isTextual()) {
      throw bad("the field \"" + name + "\" must be a string");
    }
    return Optional.of(fields.get(name).textValue());
  }

  /** False if it is left out. */
  boolean flag(String name) {
    if (fields.hasNonNull(name) && !fields.get(name).isBoolean()) {
      throw bad("the field \"" + name + "\" must be true or false");
    }
    return fields.path(name).asBoolean();
  }

  String numberOrText(String name) {
    return fields.path(name).isNumber() ? fields.get(name).asText() : text(name);
  }

  <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return optionalText(name)
        .map(
            given ->
                all.stream()
                    .filter(one -> one.toString().equalsIgnoreCase(given))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            bad(
                                "the field \""
                                    + name
                                    + "\" takes one of "
                                    + all.toString().toLowerCase(Locale.ROOT)
                                    + ", not \""
                                    + given
                                    + "\"")));
  }

  /** An instance under the request's {@code engine} and {@code boundaries}. */
  Sandhi configure(Sandhi sandhi) {
    Sandhi chosen = choice("engine", Engine.class).map(sandhi::withEngine).orElse(sandhi);
    return choice("boundaries", Boundaries.class).map(chosen::withBoundaries).orElse(chosen);
  }

  private static Refusal bad(String problem) {
    return new Refusal(HttpStatus.BAD_REQUEST, problem);
  }

  private static Refusal tooLarge(String limit) {
    return new Refusal(HttpStatus.CONTENT_TOO_LARGE, "the body is over the limit of " + limit);
  }
}
