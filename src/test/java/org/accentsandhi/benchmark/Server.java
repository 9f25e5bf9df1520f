package org.accentsandhi.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A {@code sandhi serve} of our own on loopback, with a 1 GB heap and a copy of the rules. */
final class Server implements AutoCloseable {
  /** A word whose accent every {@link #saveRule} changes. */
  static final String PROBE = "桜";

  private static final List<String> PROBE_ACCENTS = List.of("^サ[ク]ラ$", "^サ]クラ$");
  private static final String RULE =
      """

      rule "benchmark.edit-%d"
      when
          $a : Accent(word.text == "%s")
      then
          $a.decide(%d);
      end
      """;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Child child;
  private final URI link;
  private final Path edited;
  private final String original;
  private int edits;

  Server(Scratch scratch) throws IOException, InterruptedException {
    Path rules = scratch.folder().resolve("rules");
    Child.run(Child.sandhi("rules", "export", rules.toString()), "");
    // A save recompiles one file, so the longest is the worst case.
    try (Stream<Path> files = Files.list(rules)) {
      edited =
          files
              .filter(file -> file.toString().endsWith(".drl"))
              .max(Comparator.comparingLong(file -> file.toFile().length()))
              .orElseThrow();
    }
    original = Files.readString(edited);
    ProcessBuilder serve = Child.inOneGigabyte("serve", "--port", "0", "--rules", rules.toString());
    serve.environment().put("SANDHI_CACHE", scratch.folder().resolve("cache").toString());
    child = new Child(serve);
    link = URI.create(child.readLine());
  }

  Child process() {
    return child;
  }

  String editedFile() {
    return edited.getFileName().toString();
  }

  /** Posts a text for its JSON. */
  <T> HttpResponse<T> analyze(String text, HttpResponse.BodyHandler<T> body)
      throws IOException, InterruptedException {
    return client.send(request("POST", "analyze", Map.of("text", text)), body);
  }

  /** Saves a rule that no cache has seen, and checks that the next answer follows it. */
  void saveRule() throws IOException, InterruptedException {
    edits++;
    String path = "rules/" + editedFile();
    String version = call("GET", path, Map.of()).get("version").asText();
    String text = original + RULE.formatted(edits, PROBE, 2 - edits % 2);
    call("PUT", path, Map.of("text", text, "version", version));
    String answer =
        call("POST", "analyze", Map.of("text", PROBE, "format", "prosody")).get("output").asText();
    Report.require(
        answer.equals(PROBE_ACCENTS.get(edits % 2)), "after a save the answer was " + answer);
  }

  @Override
  public void close() {
    child.close();
  }

  private JsonNode call(String method, String path, Map<String, String> fields)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        client.send(request(method, path, fields), HttpResponse.BodyHandlers.ofString());
    Report.require(response.statusCode() == 200, path + " answered " + response.body());
    return JSON.readTree(response.body());
  }

  private HttpRequest request(String method, String path, Map<String, String> fields)
      throws IOException {
    return HttpRequest.newBuilder(link.resolve("/api/" + path))
        .timeout(Duration.ofMinutes(10))
        .header("Authorization", "Bearer " + link.getFragment().replace("token=", ""))
        .method(
            method,
            fields.isEmpty()
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(fields)))
        .build();
  }
}
