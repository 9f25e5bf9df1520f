package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.engine.RuleBase;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.web.TestServer.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class EditingTest {
  private static final String FILE = "own.drl";
  private static final String EMPTY =
      "package org.accentsandhi.rules;\nimport org.accentsandhi.facts.*;\n";
  private static final String RULE =
      EMPTY
          + """
      rule "own.sakura" @doc("For a test.") @source("None") @examples("桜が サク]ラガ")
      when
          $a : Accent(word.text == "桜")
      then
          $a.decide(1);
      end
      """;
  private static final String BROKEN = RULE.replace("decide", "decree");
  private static final String FLAT = "^サ[クラガ$";
  private static final String FIRST = "^サ]クラガ$";

  @TempDir Path folder;
  private TestServer server;
  private Path file;

  @BeforeEach
  void start() throws IOException {
    Workspace.seed(folder.resolve("rules"));
    file = Files.writeString(folder.resolve("rules").resolve(FILE), EMPTY);
    server =
        TestServer.in(folder, ServerSettings.builder().longestRule(Duration.ofSeconds(3)).build());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void savingReloadsWhileRequestsGoOnAndFaultsChangeNothing() throws Exception {
    ExecutorService saver = Executors.newSingleThreadExecutor();
    Future<Reply> saved = saver.submit(() -> save(FILE, RULE));
    saver.shutdown();
    while (!saved.isDone()) {
      assertThat(prosody("桜が")).isIn(FLAT, FIRST);
      Thread.sleep(10);
    }
    assertThat(saved.get().at("/version"))
        .isEqualTo(server.get("/api/rules/" + FILE).at("/version"));
    assertThat(prosody("桜が")).isEqualTo(FIRST);

    Reply refused = save(FILE, BROKEN);
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.at("/file") + ":" + refused.at("/line")).isEqualTo(FILE + ":7");
    assertThat(file).hasContent(RULE);
    assertThat(prosody("桜が")).isEqualTo(FIRST);
  }

  @Test
  void previewTellsFailuresAndChangesAndKeepsNothing() throws Exception {
    Reply own =
        server.call(
            "POST", "/api/rules/check", Map.of("name", FILE, "text", RULE, "corpus", "桜が\n\n箸を"));
    assertThat(own.at("/lines")).isEqualTo("2");
    assertThat(own.json().get("changes")).hasSize(1);
    assertThat(own.at("/changes/0/rule")).isEqualTo("own.sakura");
    assertThat(own.json().get("failures").toString())
        .contains("own.sakura", "the example says サク]ラガ");
    Reply examples = server.call("POST", "/api/rules/check", Map.of("name", FILE, "text", RULE));
    assertThat(examples.json().findValuesAsText("context")).contains("桜が");
    assertThat(prosody("桜が")).isEqualTo(FLAT);
    assertThat(file).hasContent(EMPTY);
  }

  @Test
  void outsideEditsReloadAndAreNotOverwritten() throws Exception {
    String opened = server.get("/api/rules/" + FILE).at("/version");
    editOutside(RULE);
    assertThat(prosody("桜が")).isEqualTo(FIRST);
    Reply stale =
        server.call("PUT", "/api/rules/" + FILE, Map.of("text", EMPTY, "version", opened));
    assertThat(stale.status()).isEqualTo(409);
    assertThat(stale.at("/text")).isEqualTo(RULE);

    editOutside(BROKEN);
    assertThat(server.get("/api/status").at("/problem/line")).isEqualTo("7");
    assertThat(prosody("桜が")).isEqualTo(FIRST);
    assertThat(save(FILE, EMPTY).status()).isEqualTo(200);
    assertThat(server.get("/api/status").json().get("problem").isNull()).isTrue();
  }

  @Test
  void savedTableIsCopiedIntoTheRuleFolder() throws Exception {
    String name = "lexicon/accents.tsv";
    String table = server.get("/api/rules/" + name).at("/text");
    assertThat(save(name, table + "桜:名詞\tx\n").at("/line"))
        .isEqualTo("" + (table.lines().count() + 1));
    assertThat(save(name, table + "桜:名詞\t1\t\tFor a test\n").status()).isEqualTo(200);
    assertThat(prosody("桜が")).isEqualTo(FIRST);
    assertThat(Format.PROSODY.render(Sandhi.builder().rules(server.rules()).build().analyze("桜が")))
        .isEqualTo(FIRST);
  }

  @Test
  void correctionKeepsThePartOfSpeechAndTheOtherLines() throws Exception {
    Files.writeString(server.dictionary(), "# mine\n桜\tサクラ\t2\t固有名詞\n");
    assertThat(
            server
                .call("PUT", "/api/words", Map.of("word", "桜", "reading", "サクラ", "accent", 1))
                .status())
        .isEqualTo(200);
    assertThat(server.dictionary()).hasContent("# mine\n桜\tサクラ\t1\t固有名詞\n");
    assertThat(prosody("桜が")).isEqualTo(FIRST);
    assertThat(server.get("/api/words").json().at("/words/0/accent").intValue()).isEqualTo(1);
  }

  @Test
  void writesThroughNoLinkOutOfItsFolders() throws Exception {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Path other = Files.move(file, elsewhere.resolve(FILE));
    Files.createSymbolicLink(file, other);
    Files.createSymbolicLink(server.rules().resolve("lexicon"), elsewhere);
    Files.createSymbolicLink(server.dictionary(), elsewhere.resolve("words.tsv"));
    assertThat(save(FILE, RULE).status()).isEqualTo(403);
    assertThat(save("lexicon/accents.tsv", "word\taccent\n").status()).isEqualTo(403);
    assertThat(
            server
                .call("PUT", "/api/words", Map.of("word", "桜", "reading", "サクラ", "accent", 1))
                .status())
        .isEqualTo(403);
    assertThat(elsewhere.toFile().list()).containsExactly(FILE);
    assertThat(other).hasContent(EMPTY);
  }

  @Test
  void outlivesRuleThatNeverEnds() throws Exception {
    String endless =
        RULE.replace(
            "$a.decide(1);",
            "while (!Thread.currentThread().isInterrupted()) { java.util.concurrent.locks.LockSupport.parkNanos(1000000L); }");
    assertThat(
            server
                .call("POST", "/api/rules/check", Map.of("name", FILE, "text", endless))
                .at("/error"))
        .contains("does not finish");
    assertThat(save(FILE, endless).status()).isEqualTo(200);
    assertThat(server.call("POST", "/api/analyze", Map.of("text", "桜が")).at("/error"))
        .contains("own.sakura", "does not finish");
    assertThat(prosody("桜が")).isEqualTo(FLAT);
    assertThat(server.get("/api/status").at("/problem/file")).isEqualTo(FILE);
  }

  @Test
  void replacedRulesAreFreed() throws IOException {
    LiveRules live =
        new LiveRules(
            Workspace.builder().rules(server.rules()).build(), TestServer.BUNDLED, message -> {});
    List<WeakReference<RuleBase>> loaded = new ArrayList<>();
    for (String text : List.of(RULE, EMPTY, RULE)) {
      Files.writeString(file, text);
      live.refresh();
      live.state().edition().sandhi().analyze("桜が");
      loaded.add(
          new WeakReference<>(Backstage.of(live.state().edition().sandhi()).pipeline().getRules()));
    }
    System.gc();
    assertThat(loaded.get(0).get()).isNull();
    assertThat(live.state().generation()).isEqualTo(3);
  }

  private void editOutside(String text) throws Exception {
    String generation = server.get("/api/status").at("/generation");
    AtomicFiles.write(file, text.getBytes(UTF_8));
    while (server.get("/api/status").at("/generation").equals(generation)) {
      Thread.sleep(50);
    }
  }

  private Reply save(String name, String text) throws Exception {
    String path = "/api/rules/" + name;
    return server.call(
        "PUT", path, Map.of("text", text, "version", server.get(path).at("/version")));
  }

  private String prosody(String text) throws Exception {
    return server
        .call("POST", "/api/analyze", Map.of("text", text, "format", "prosody"))
        .at("/output");
  }
}
