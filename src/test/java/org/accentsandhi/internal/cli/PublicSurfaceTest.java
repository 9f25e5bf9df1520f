package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what is promised to a listing, so that nothing is added or removed by accident. */
class PublicSurfaceTest {
  private static final Path LISTING = Path.of("tests-data/public-surface.txt");
  private static final String UPDATE = "sandhi.updateSurface";

  @Test
  void isWhatTheListingSays() throws IOException {
    List<String> present =
        Stream.of(Surface.signatures(), Surface.commandLines(), Surface.routes().stream())
            .flatMap(Stream::sorted)
            .toList();
    if (Boolean.getBoolean(UPDATE)) {
      Files.write(LISTING, present);
    }
    List<String> listed = Files.readAllLines(LISTING);
    List<String> changes = new ArrayList<>();
    listed.stream()
        .filter(line -> !present.contains(line))
        .forEach(line -> changes.add("removed: " + line));
    present.stream()
        .filter(line -> !listed.contains(line))
        .forEach(line -> changes.add("added: " + line));
    assertThat(changes)
        .withFailMessage(
            "A removal breaks users, and an addition is promised for good. If it is meant, run mvn test -Dtest=PublicSurfaceTest -D%s=true%n%s",
            UPDATE, String.join("\n", changes))
        .isEmpty();
  }

  @Test
  void showsNoInternalType() {
    assertThat(Surface.signatures()).isNotEmpty().noneMatch(line -> line.contains("internal."));
  }

  @Test
  void theManualNamesEveryCommandOptionAndRoute() throws IOException {
    List<String> names = new ArrayList<>(Surface.routes());
    Surface.commands()
        .forEach(
            command -> {
              names.add(command.qualifiedName());
              command.options().forEach(option -> names.addAll(List.of(option.names())));
            });
    StringBuilder manual = new StringBuilder();
    for (Page page : Page.all()) {
      // The benchmark has options of its own.
      manual.append(page.file().endsWith("speed.md") ? "" : page.text());
    }
    assertThat(names.stream().distinct())
        .filteredOn(
            name ->
                !Pattern.compile("[`\\s]" + Pattern.quote(name) + "[`\\s]").matcher(manual).find())
        .as("missing from the manual")
        .isEmpty();
  }
}
