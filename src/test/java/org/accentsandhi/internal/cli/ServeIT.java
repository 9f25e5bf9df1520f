package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The server as a newcomer starts it: the jar alone, and no options. */
class ServeIT {
  @TempDir Path home;

  @Test
  @Timeout(300)
  void theJarServesAndEditsInTheUsersDataFolder() throws Exception {
    Path notes = home.resolve("notes");
    ProcessBuilder command =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/sandhi-cli.jar",
                "serve",
                "--port",
                "0")
            .redirectError(notes.toFile());
    command.environment().clear();
    command.environment().put("HOME", home.toString());
    Process server = command.start();
    try {
      String link = server.inputReader(UTF_8).readLine();
      assertThat(link)
          .as(Files.readString(notes))
          .matches("http://127\\.0\\.0\\.1:\\d+/#token=\\w+");
      assertThat(send(link, "GET", "/webjars/codemirror/lib/codemirror.css", ""))
          .contains(".CodeMirror");
      send(link, "PUT", "/api/words", "{\"word\":\"桜\",\"reading\":\"サクラ\",\"accent\":1}");
      assertThat(send(link, "POST", "/api/analyze", "{\"text\":\"桜が\",\"format\":\"prosody\"}"))
          .contains("サ]クラガ");
    } finally {
      server.destroy();
      server.waitFor();
    }
    Path data = home.resolve(".local/share/sandhi");
    assertThat(data.resolve("rules/compounds.drl")).exists();
    assertThat(Files.readString(data.resolve("user-dict.tsv"))).contains("桜");
    assertThat(Files.readAllLines(notes))
        .allMatch(line -> line.startsWith("sandhi: "))
        .anyMatch(line -> line.contains(data.toString()));
  }

  private static String send(String link, String method, String path, String body)
      throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(link).resolve(path))
            .header("Authorization", "Bearer " + link.substring(link.indexOf('=') + 1))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    return HttpClient.newBuilder()
        .proxy(HttpClient.Builder.NO_PROXY)
        .build()
        .send(request, HttpResponse.BodyHandlers.ofString())
        .body();
  }
}
