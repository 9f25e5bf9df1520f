package org.accentsandhi.internal.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.SandhiException;

/** The table of routes. It answers a wrong method with 405, and every fault as JSON. */
@RequiredArgsConstructor
final class Routes {
  static final String JSON = "application/json; charset=utf-8";
  private static final List<HandlerType> METHODS =
      List.of(
          HandlerType.GET,
          HandlerType.HEAD,
          HandlerType.POST,
          HandlerType.PUT,
          HandlerType.PATCH,
          HandlerType.DELETE,
          HandlerType.OPTIONS,
          HandlerType.TRACE);

  private final Map<String, Map<HandlerType, Handler>> paths = new LinkedHashMap<>();
  private final Consumer<String> log;

  /** Of two paths that match a request, the one added first takes it. */
  void add(HandlerType method, String path, Handler handler) {
    Map<HandlerType, Handler> methods =
        paths.computeIfAbsent(path, added -> new EnumMap<>(HandlerType.class));
    methods.put(method, handler);
    if (method == HandlerType.GET) {
      methods.put(HandlerType.HEAD, handler);
    }
  }

  /** Ends the search for a route under this path. */
  void addNotFound(String path) {
    METHODS.forEach(
        method ->
            add(
                method,
                path,
                request -> {
                  throw notFound(request);
                }));
  }

  static Refusal notFound(Context request) {
    return new Refusal(HttpStatus.NOT_FOUND, "there is nothing at " + request.path());
  }

  void install(Javalin app) {
    paths.forEach(
        (path, handlers) ->
            METHODS.forEach(
                method ->
                    app.addHttpHandler(
                        method,
                        path,
                        handlers.getOrDefault(method, wrongMethod(handlers.keySet())))));
    app.exception(
        Refusal.class, (fault, request) -> request.status(fault.getStatus()).json(fault.getBody()));
    app.exception(
        SandhiException.class,
        (fault, request) ->
            request.status(HttpStatus.UNPROCESSABLE_CONTENT).json(Problem.of(fault)));
    app.exception(
        HttpResponseException.class,
        (fault, request) ->
            request
                .status(fault.getStatus())
                .json(Map.of("error", String.valueOf(fault.getMessage()))));
    app.exception(
        Exception.class,
        (fault, request) -> {
          log.accept("internal error at " + request.path() + ": " + fault);
          request
              .status(HttpStatus.INTERNAL_SERVER_ERROR)
              .json(Map.of("error", "internal error; the server's terminal tells more"));
        });
  }

  private static Handler wrongMethod(Set<HandlerType> allowed) {
    String names = allowed.stream().map(HandlerType::name).collect(Collectors.joining(", "));
    return request -> {
      request.header("Allow", names);
      throw new Refusal(
          HttpStatus.METHOD_NOT_ALLOWED,
          request.path() + " takes " + names + ", not " + request.method());
    };
  }
}
