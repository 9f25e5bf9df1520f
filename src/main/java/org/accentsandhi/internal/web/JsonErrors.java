package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.jspecify.annotations.Nullable;

/** Answers in JSON the requests that are too malformed to reach a route. */
final class JsonErrors extends ErrorHandler {
  @Override
  public ByteBuffer badMessageError(
      int status, @Nullable String reason, HttpFields.Mutable fields) {
    fields.put("Content-Type", Routes.JSON);
    String error = Objects.requireNonNullElse(reason, HttpStatus.forStatus(status).getMessage());
    return UTF_8.encode(JsonNodeFactory.instance.objectNode().put("error", error).toString());
  }
}
