package org.accentsandhi.internal.web;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import lombok.Getter;

/** A request that is answered with an error of the given status. */
@Getter
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final transient Map<String, String> body = new LinkedHashMap<>();

  Refusal(HttpStatus status, String message) {
    this(status, message, Map.of());
  }

  Refusal(HttpStatus status, String message, Map<String, String> details) {
    super(message);
    this.status = status;
    body.put("error", message);
    body.putAll(details);
  }
}
