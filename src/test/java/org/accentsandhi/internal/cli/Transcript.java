package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Replays the manual's {@code console} blocks, in this process and with their files in a folder.
 */
record Transcript(Path folder) {
  private static final String ELISION = "…";
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  /** Rules' line numbers, probabilities and weights, which change with every edit or training. */
  private static final Pattern VOLATILE =
      Pattern.compile("(?<=\\.drl:)\\d+|[+-]?\\b\\d\\.\\d{2,}\\b");

  /** The block as it would be written today, with its elisions wherever the rest still fits. */
  String replay(String block) throws IOException {
    StringBuilder replayed = new StringBuilder();
    for (String exchange : block.split("(?m)^(?=\\$ )", -1)) {
      List<String> lines = exchange.lines().toList();
      replayed.append(lines.get(0)).append('\n');
      answer(words(lines.get(0)), lines.subList(1, lines.size()))
          .forEach(line -> replayed.append(line).append('\n'));
    }
    return replayed.toString();
  }

  static String masked(String text) {
    return VOLATILE.matcher(text).replaceAll("N");
  }

  private List<String> answer(List<String> command, List<String> shown) throws IOException {
    if (command.get(1).equals("cat")) {
      Files.write(folder.resolve(command.get(2)), shown);
      return shown;
    }
    assertThat(command.get(1)).as("the program of %s", command).isIn("sandhi", "src/bin/sandhi");
    if (command.stream().anyMatch(word -> word.endsWith(".wav"))) {
      return shown;
    }
    Outcome outcome = Outcome.of(command.stream().skip(2).map(this::placed).toArray(String[]::new));
    List<String> printed =
        (outcome.out() + outcome.err()).replace(folder + File.separator, "").lines().toList();
    return fit(shown, printed).orElse(printed);
  }

  private String placed(String word) {
    boolean isFile = word.matches("\\w+\\.\\w+") && Files.exists(folder.resolve(word));
    return isFile ? folder.resolve(word).toString() : word;
  }

  /** The printed lines that the shown ones stand for, with the elisions between them. */
  private static Optional<List<String>> fit(List<String> shown, List<String> printed) {
    if (shown.isEmpty()) {
      return printed.isEmpty() ? Optional.of(List.of()) : Optional.empty();
    }
    List<String> rest = shown.subList(1, shown.size());
    if (shown.get(0).equals(ELISION)) {
      return IntStream.rangeClosed(0, printed.size())
          .mapToObj(skipped -> fit(rest, printed.subList(skipped, printed.size())))
          .flatMap(Optional::stream)
          .findFirst()
          .map(lines -> prepend(ELISION, lines));
    }
    if (printed.isEmpty() || !loose(printed.get(0)).equals(loose(shown.get(0)))) {
      return Optional.empty();
    }
    return fit(rest, printed.subList(1, printed.size()))
        .map(lines -> prepend(printed.get(0), lines));
  }

  /** A line whose columns have moved is still that line, so rewriting it keeps the elisions. */
  private static String loose(String line) {
    return masked(line).replaceAll(" +", " ");
  }

  private static List<String> prepend(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(
            word ->
                Stream.of(1, 2, 3)
                    .map(word::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow())
        .toList();
  }
}
