package org.accentsandhi.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import org.accentsandhi.internal.voice.Recording;
import org.accentsandhi.internal.voice.Sung;
import org.accentsandhi.internal.web.TestServer.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListeningApiTest {
  private static final byte[] FALLING = Sung.wav("ナミダ", "HLL");

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.in(folder, ServerSettings.builder().readOnly(true).build());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void hearsWithNoTokenOnAReadOnlyServer() throws Exception {
    Reply reply = post("listen?reading=なみだ", FALLING);

    assertThat(reply.json().get("morae").findValuesAsText("text")).containsExactly("ナ", "ミ", "ダ");
    assertThat(reply.json().at("/f0/5/hertz").asDouble()).isCloseTo(168, within(10.0));
    assertThat(reply.json().at("/candidates/0/accents")).hasToString("[1]");
  }

  @Test
  void repitchesToAWav() throws Exception {
    Reply reply = post("repitch?reading=なみだ&accent=2", FALLING);

    assertThat(reply.headers().firstValue("Content-Type")).contains("audio/wav");
    assertThat(reply.body()).startsWith("RIFF");
  }

  @ParameterizedTest
  @CsvSource({
    "listen, 400, is missing",
    "listen?reading=なみだ&word=涙, 400, is unknown",
    "listen?reading=なみだ&reading=あめ, 400, twice",
    "listen?reading=なみだ&ga=yes, 400, true or false",
    "listen?reading=涙, 422, kana",
    "repitch?reading=なみだ&accent=-1, 400, a number",
    "repitch?reading=なみだ&accent=4, 422, 0 to 3"
  })
  void namesWhatIsWrong(String path, int status, String cause) throws Exception {
    Reply reply = post(path, FALLING);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.at("/error")).contains(cause);
  }

  @Test
  void refusesAnUploadOverTheLimit() throws Exception {
    byte[] large = new byte[Recording.MOST_BYTES + 1];
    Reply reply =
        TestServer.send(
            server
                .request("/api/listen?reading=あめ")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))));

    assertThat(reply.status()).isEqualTo(413);
    assertThat(reply.at("/error")).contains("20 MB");
  }

  private static Reply post(String path, byte[] body) throws Exception {
    return TestServer.send(server.request("/api/" + path).POST(BodyPublishers.ofByteArray(body)));
  }
}
