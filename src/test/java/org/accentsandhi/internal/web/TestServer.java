package org.accentsandhi.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.accentsandhi.Sandhi;

/** A workbench on a free loopback port, with its own copy of the rules and its own dictionary. */
public record TestServer(Workbench workbench, Path rules, Path dictionary)
    implements AutoCloseable {
  static final Sandhi BUNDLED = Sandhi.create();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** An answer. */
  record Reply(int status, String body, java.net.http.HttpHeaders headers) {
    JsonNode json() throws IOException {
      return JSON.readTree(body);
    }

    String at(String pointer) throws IOException {
      return json().at(pointer).asText();
    }
  }

  /** Starts in a temporary folder. */
  public static TestServer in(Path folder) {
    return in(folder, ServerSettings.builder().build());
  }

  public static TestServer in(Path folder, ServerSettings settings) {
    return in(folder, settings, BUNDLED);
  }

  static TestServer in(Path folder, ServerSettings settings, Sandhi sandhi) {
    Path rules = folder.resolve("rules");
    Path dictionary = folder.resolve("words.tsv");
    Workspace.seed(rules);
    Workspace workspace = Workspace.builder().rules(rules).dictionary(dictionary).build();
    return new TestServer(Workbench.start(sandhi, workspace, settings), rules, dictionary);
  }

  /** The page's address, with the token. */
  public String link() {
    return workbench.link();
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(workbench.url() + path.substring(1)));
  }

  static Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.body(), response.headers());
  }

  Reply get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  /** Sends the fields as JSON, with the token. */
  Reply call(String method, String path, Map<String, ?> fields)
      throws IOException, InterruptedException {
    return send(
        request(path)
            .header("Authorization", "Bearer " + workbench.token())
            .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(fields))));
  }

  @Override
  public void close() {
    workbench.close();
  }
}
