package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Map;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Engine;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.web.TestServer.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ApiTest {
  private static final String TEXT = "経済界が動いた。<script>𠮷";

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.in(folder);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void analysesAsTheCommandDoesWithNoToken() throws Exception {
    Reply reply =
        TestServer.send(
            server
                .request("/api/analyze")
                .POST(BodyPublishers.ofString("{\"text\":\"" + TEXT + "\"}")));
    assertThat(reply.body()).isEqualTo(Format.JSON.render(TestServer.BUNDLED.analyze(TEXT)) + "\n");
    assertThat(reply.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
    assertThat(reply.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'");
  }

  @Test
  void conjugatesByTheRulesUnlessAnEngineIsNamed() throws Exception {
    Reply reply = server.call("POST", "/api/conjugate", Map.of("text", "山は高かった"));
    assertThat(reply.at("/words/0/lemma")).isEqualTo("高い");
    assertThat(reply.at("/words/0/class")).isEqualTo("i-adjective");
    assertThat(reply.at("/words/0/forms/2/prosody")).isEqualTo("^タ]カカッタ$");
    assertThat(reply.json().get("classes")).hasSize(5);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void givesEveryFormatUnderTheAskedSettings(Format format) throws Exception {
    String text = "赤い/花が咲いた";
    Sandhi sandhi = TestServer.BUNDLED.withEngine(Engine.RULES).withBoundaries(Boundaries.MARKED);
    Reply reply =
        server.call(
            "POST",
            "/api/analyze",
            Map.of(
                "text",
                text,
                "format",
                format.toString(),
                "engine",
                "rules",
                "boundaries",
                "marked"));
    assertThat(reply.at("/output")).isEqualTo(format.render(sandhi.analyze(text)));
  }

  @Test
  void traceLeadsToTheLineOfItsRule() throws Exception {
    var proposal =
        server.call("POST", "/api/trace", Map.of("text", "経済界")).json().findParents("file").stream()
            .filter(one -> !one.get("file").asText().isEmpty())
            .findFirst()
            .orElseThrow();
    String text = server.get("/api/rules/" + proposal.get("file").asText()).at("/text");
    assertThat(text.lines().toList().get(proposal.get("line").asInt() - 1))
        .contains(proposal.get("rule").asText());
    assertThat(server.get("/api/rules").body())
        .contains(proposal.get("rule").asText(), "lexicon/accents.tsv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POST | /api/analyze | '' | 400 | JSON object
      POST | /api/analyze | {"text": | 400 | not JSON
      POST | /api/analyze | {"text":"a"} x | 400 | not JSON
      POST | /api/analyze | {} | 400 | is missing
      POST | /api/analyze | {"text":1} | 400 | must be a string
      POST | /api/analyze | {"txt":"a"} | 400 | no field
      POST | /api/trace | {"text":"a","engine":"x"} | 400 | hybrid
      GET | /api/analyze | '' | 405 | takes POST
      DELETE | /api/rules/shifts.drl | '' | 405 | PUT
      POST | /api/nothing | '' | 404 | nothing at
      GET | /nothing.js | '' | 404 | nothing at
      GET | /api/rules/README.md | '' | 404 | no rule file
      PUT | /api/rules/..%2Fnew.drl | {"text":"","version":""} | 404 | no rule file
      PUT | /api/words | {"word":"桜","reading":"サクラ","accent":4} | 422 | 0 to 3
      PUT | /api/words | {"word":"桜","reading":"x","accent":0} | 422 | kana
      """)
  void faultsAreJson(String method, String path, String body, int status, String words)
      throws Exception {
    Reply reply =
        TestServer.send(
            server
                .request(path)
                .header("Authorization", "Bearer " + server.workbench().token())
                .method(method, BodyPublishers.ofString(body)));
    assertThat(reply.at("/error")).contains(words);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(server.dictionary()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"PUT, /api/rules/shifts.drl", "POST, /api/rules/check", "PUT, /api/words"})
  void writingAndCompilingNeedTheToken(String method, String path) throws Exception {
    var request = server.request(path).method(method, BodyPublishers.ofString("{}"));
    assertThat(TestServer.send(request).status()).isEqualTo(401);
    assertThat(TestServer.send(request.header("Authorization", "Bearer wrong")).status())
        .isEqualTo(401);
  }

  @ParameterizedTest
  @CsvSource({
    "/api/status, localhost:1, , 200",
    "/api/status, localhost:1, http://localhost:1, 200",
    "/api/status, localhost:1, http://localhost:2, 403",
    "/api/status, localhost:1, null, 403",
    "/api/status, other.test, , 403",
    "/, 127.0.0.1.other.test, , 403",
    "/%zz, localhost, , 400",
    "/..%2Fbundled%2Frules%2FREADME.md, localhost, , 400"
  })
  void screensTheHostTheOriginAndThePath(String path, String host, String origin, int status)
      throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.link()).getPort())) {
      String head =
          "GET "
              + path
              + " HTTP/1.1\r\nConnection: close\r\nHost: "
              + host
              + (origin == null ? "" : "\r\nOrigin: " + origin);
      socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status)
          .contains("application/json");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false, 200", "1, false, 413", "1, true, 413", "2000001, true, 413"})
  void limitsTheBodyChunkedOrNot(int over, boolean chunked, int status) throws Exception {
    String json = "{\"text\":\"桜\"}";
    byte[] body =
        (json + " ".repeat(Sandhi.MAX_TEXT_LENGTH - json.length() + over)).getBytes(UTF_8);
    var publisher =
        chunked
            ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))
            : BodyPublishers.ofByteArray(body);
    assertThat(TestServer.send(server.request("/api/analyze").POST(publisher)).status())
        .isEqualTo(status);
  }

  @Test
  void refusesToTraceLongText() throws Exception {
    Reply reply = server.call("POST", "/api/trace", Map.of("text", "桜".repeat(10_001)));
    assertThat(reply.status()).isEqualTo(413);
    assertThat(reply.at("/error")).contains("10,000");
  }

  @Test
  void servesTheEditorFromTheClassPath() throws Exception {
    Reply reply = server.get("/webjars/codemirror/lib/codemirror.js");
    assertThat(reply.body()).contains("CodeMirror");
    assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).contains("javascript");
  }

  @Test
  void beyondLoopbackIsReadOnly() throws Exception {
    assertThat(
            ServerSettings.builder()
                .address(InetAddress.getByAddress(new byte[4]))
                .build()
                .isReadOnly())
        .isTrue();
    try (TestServer other =
        TestServer.in(folder, ServerSettings.builder().readOnly(true).build())) {
      assertThat(other.link()).doesNotContain("token");
      assertThat(other.get("/api/status").body())
          .contains("\"readOnly\":true")
          .doesNotContain(folder.toString());
      assertThat(other.call("POST", "/api/rules/check", Map.of()).status()).isEqualTo(403);
      assertThat(other.call("PUT", "/api/words", Map.of()).status()).isEqualTo(403);
      assertThat(other.call("POST", "/api/analyze", Map.of("text", "桜")).status()).isEqualTo(200);
    }
  }

  @Test
  void shedsWhatIsOverItsCapacity() throws Exception {
    try (TestServer small = TestServer.in(folder, ServerSettings.builder().capacity(1).build());
        Socket slow =
            new Socket(InetAddress.getLoopbackAddress(), URI.create(small.link()).getPort())) {
      slow.getOutputStream()
          .write(
              "POST /api/analyze HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 9\r\n\r\n"
                  .getBytes(UTF_8));
      // The go-ahead comes when the route starts to read, and so holds the only place.
      assertThat(new String(slow.getInputStream().readNBytes(12), UTF_8)).endsWith("100");
      assertThat(small.call("POST", "/api/analyze", Map.of("text", "桜")).status()).isEqualTo(503);
      assertThat(small.get("/api/status").status()).isEqualTo(200);
    }
  }

  @Test
  void streamsALongTextAsTheLibraryRendersIt() throws Exception {
    String text = "「箸\"を\\持つ𠮷」" + " ".repeat(Printable.SHORT_TEXT) + "桜";
    String json = Format.JSON.render(TestServer.BUNDLED.analyze(text));
    assertThat(server.call("POST", "/api/analyze", Map.of("text", text)).body())
        .isEqualTo(json + "\n");
    assertThat(
            server
                .call("POST", "/api/analyze", Map.of("text", text, "format", "json"))
                .at("/output"))
        .isEqualTo(json);
  }

  @Test
  void namesThePortThatIsTaken() {
    int port = URI.create(server.link()).getPort();
    assertThatThrownBy(() -> TestServer.in(folder, ServerSettings.builder().port(port).build()))
        .isInstanceOf(SandhiException.class)
        .hasMessageContaining("port " + port);
  }
}
