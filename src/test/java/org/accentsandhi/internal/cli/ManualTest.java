package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README, the rule author's guide and the manual to what the product does. */
class ManualTest {
  private static final String UPDATE = "sandhi.updateExamples";
  private static final Page README = Page.read(Path.of("README.md"));
  private static final Page GUIDE = Page.read(Path.of("rules/README.md"));

  @TempDir Path folder;

  static Stream<Page> pagesWithCommands() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("console").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsPrintWhatIsShown(Page page) throws IOException {
    Files.writeString(folder.resolve("mine.drl"), GUIDE.blocks("drl").get(0));
    String updated = page.text();
    for (String shown : page.blocks("console")) {
      String printed = new Transcript(folder).replay(shown);
      if (Boolean.getBoolean(UPDATE)) {
        updated = updated.replace(shown, printed);
        Files.writeString(page.file(), updated);
      } else {
        assertThat(Transcript.masked(printed))
            .as("%s; to rewrite it, run mvn test -Dtest=ManualTest -D%s=true", page, UPDATE)
            .isEqualTo(Transcript.masked(shown));
      }
    }
  }

  @Test
  void theFirstPagesHaveExamplesToRun() {
    assertThat(README.blocks("console")).isNotEmpty();
    assertThat(README.blocks("java")).isNotEmpty();
    assertThat(GUIDE.blocks("console")).anyMatch(block -> block.contains("failed: 0"));
  }

  @Test
  void javaSnippetsCompile() throws IOException {
    StringBuilder methods = new StringBuilder();
    int count = 0;
    for (Page page : Page.all()) {
      // Spark's own classes are there only under its profile, where SparkIT makes the same calls.
      for (String snippet :
          page.file().endsWith("spark.md") ? List.<String>of() : page.blocks("java")) {
        methods.append("void snippet" + count++ + "() {\n" + snippet + "}\n");
      }
    }
    Path source =
        Files.writeString(
            folder.resolve("Snippets.java"),
            """
            import java.nio.file.Path;
            import org.accentsandhi.*;
            class Snippets {
              Sandhi sandhi;
            """
                + methods
                + "}");
    String classes = System.getProperty("java.class.path");
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", classes, source.toString()};
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> dead = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String link : page.links()) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        if (!Files.exists(target)
            || (parts.length > 1 && !Page.read(target).anchors().contains(parts[1]))) {
          dead.add(page + ": " + link);
        }
      }
    }
    assertThat(dead).isEmpty();
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    assertThat(Page.all().stream().map(Page::file).filter(file -> !file.equals(README.file())))
        .isSubsetOf(README.links().stream().map(Path::of).toList());
  }
}
