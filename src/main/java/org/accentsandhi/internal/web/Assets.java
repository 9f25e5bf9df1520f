package org.accentsandhi.internal.web;

import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

/** Serves the page and its editor from the class path. */
final class Assets {
  private static final String PAGE = "/org/accentsandhi/web/";

  /** No dot stands next to a slash or another dot, so a name cannot leave its folder. */
  private static final Pattern NAME = Pattern.compile("[\\w-]++(?:[./][\\w-]++){1,12}");

  private Assets() {}

  static void addTo(Routes routes) {
    String editor = "/META-INF/resources/webjars/codemirror/" + editorVersion() + "/";
    routes.add(HandlerType.GET, "/", request -> send(request, PAGE, "index.html"));
    routes.add(
        HandlerType.GET,
        "/webjars/codemirror/<name>",
        request -> send(request, editor, request.pathParam("name")));
    routes.add(
        HandlerType.GET, "/<name>", request -> send(request, PAGE, request.pathParam("name")));
  }

  private static void send(Context request, String folder, String name) throws IOException {
    ContentType type =
        ContentType.getContentTypeByExtension(name.substring(name.lastIndexOf('.') + 1));
    if (type == null || !NAME.matcher(name).matches()) {
      throw Routes.notFound(request);
    }
    try (InputStream in = Assets.class.getResourceAsStream(folder + name)) {
      if (in == null) {
        throw Routes.notFound(request);
      }
      request
          .contentType(type.getMimeType() + (type.isHumanReadable() ? "; charset=utf-8" : ""))
          .result(in.readAllBytes());
    }
  }

  private static String editorVersion() {
    try (InputStream in =
        Assets.class.getResourceAsStream(
            "/META-INF/maven/org.webjars.npm/codemirror/pom.properties")) {
      Properties facts = new Properties();
      facts.load(Objects.requireNonNull(in, "the CodeMirror webjar is not on the class path"));
      return facts.getProperty("version", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
