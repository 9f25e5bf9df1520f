package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.accentsandhi.internal.phonology.Prosody;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every table of {@code tests-data}. A row is a kind, a text and its right answers. */
class TablesTest {
  @TestFactory
  List<DynamicTest> accentsWithBoundariesMarked() throws IOException {
    return rows(
        "accents",
        (text, answers) ->
            assertProsody(Stream.of(Shared.prosody(Shared.MARKED, text)), text, answers));
  }

  @TestFactory
  List<DynamicTest> sentencesWithBoundariesPredicted() throws IOException {
    return rows("sentences", (text, answers) -> assertProsody(bothEngines(text), text, answers));
  }

  @TestFactory
  List<DynamicTest> readings() throws IOException {
    return rows(
        "readings",
        (text, answers) ->
            assertThat(bothEngines(text).map(TablesTest::heard))
                .as(text)
                .isSubsetOf(Stream.of(answers.split("\\|")).map(TablesTest::heard).toList()));
  }

  private static String heard(String notation) {
    return String.join("", Prosody.parse(notation).morae());
  }

  private static void assertProsody(Stream<String> results, String text, String answers) {
    assertThat(results).as(text).allMatch(got -> Prosody.matches(got, answers), answers);
  }

  private static Stream<String> bothEngines(String text) {
    return Stream.of(Engine.RULES, Engine.HYBRID)
        .map(engine -> Shared.prosody(Shared.RULES.withEngine(engine), text));
  }

  private static List<DynamicTest> rows(String folder, BiConsumer<String, String> check)
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (var tables = Files.newDirectoryStream(Path.of("tests-data", folder), "*.tsv")) {
      for (Path table : tables) {
        for (String line : Files.readAllLines(table)) {
          // Not parsed as a lexicon table, which would normalise the text under test.
          String[] cells = line.split("\t");
          if (!line.isBlank() && !line.startsWith("#") && !cells[0].equals("kind")) {
            String name = table.getFileName() + ": " + cells[0] + ": " + cells[1];
            tests.add(DynamicTest.dynamicTest(name, () -> check.accept(cells[1], cells[2])));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }
}
