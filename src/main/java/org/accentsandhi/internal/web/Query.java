package org.accentsandhi.internal.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;

/** The parameters in a request's address. One that is missing, unknown or malformed is a 400. */
@RequiredArgsConstructor
final class Query {
  private final Map<String, List<String>> parameters;

  /** Reads a query that has no other parameters than these, and none twice. */
  static Query of(Context request, List<String> known) {
    Map<String, List<String>> parameters = request.queryParamMap();
    parameters.forEach(
        (name, values) -> {
          if (!known.contains(name)) {
            throw bad(name, "is unknown; the parameters are " + String.join(", ", known));
          }
          if (values.size() > 1) {
            throw bad(name, "is given twice");
          }
        });
    return new Query(parameters);
  }

  Optional<String> optionalText(String name) {
    return parameters.getOrDefault(name, List.of()).stream().findFirst();
  }

  String text(String name) {
    return optionalText(name).orElseThrow(() -> bad(name, "is missing"));
  }

  /** False if it is left out. */
  boolean flag(String name) {
    String given = optionalText(name).orElse("false");
    if (!given.matches("true|false")) {
      throw bad(name, "takes true or false, not \"" + given + "\"");
    }
    return given.equals("true");
  }

  int number(String name) {
    String given = text(name);
    if (!given.matches("\\d{1,9}")) {
      throw bad(name, "takes a number from 0, not \"" + given + "\"");
    }
    return Integer.parseInt(given);
  }

  private static Refusal bad(String name, String problem) {
    return new Refusal(HttpStatus.BAD_REQUEST, "the parameter \"" + name + "\" " + problem);
  }
}
