package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher and the packaged jar, in a copy of the checkout that may be edited. */
class LauncherIT {
  @TempDir Path home;
  @TempDir Path elsewhere;

  @Test
  void worksFromAnyFolderInTheCLocaleAndSeesEdits() throws Exception {
    copyCheckout();
    assertThat(launch("-f prosody 桜が")).isEqualTo(new Outcome(0, "^サ[クラガ$\n", ""));

    Files.writeString(home.resolve("lexicon/accents.tsv"), "word\taccent\n桜\t1\n");
    addRule("$a.decide(0);");
    assertThat(launch("trace 桜が 猫が").out())
        .contains("^サ]クラガ$", "^ネ[コガ$", home.toRealPath().resolve("rules/mine.drl") + ":2");

    // An older date leaves the archive of classes in place, though it no longer fits the jar.
    try (Stream<Path> built = Files.list(home.resolve("target"))) {
      assertThat(built)
          .anyMatch(file -> file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }
    Files.setLastModifiedTime(
        home.resolve("target/sandhi-cli.jar"), Files.getLastModifiedTime(home.resolve("pom.xml")));
    assertThat(launch("-f prosody 猫が")).isEqualTo(new Outcome(0, "^ネ[コガ$\n", ""));
  }

  @Test
  void namesARuleThatNeverEnds() throws Exception {
    copyCheckout();
    addRule("while ($a.getMorae() > 0) { java.util.concurrent.locks.LockSupport.park(); }");
    Outcome run = launch("-f prosody 桜が 猫が");
    run.assertFailed(1, "mine.drl:2: rule \"mine\" does not finish");
    assertThat(run.out()).isEqualTo("^サ[クラガ$\n");
  }

  private void addRule(String consequence) throws IOException {
    Files.writeString(
        home.resolve("rules/mine.drl"),
        "import org.accentsandhi.facts.*;\nrule \"mine\" when $a : Accent(word.text == \"猫\")\nthen\n"
            + consequence
            + "\nend\n");
  }

  /** The jar is copied last, so that the launcher finds it fresh. */
  private void copyCheckout() throws IOException {
    Files.createDirectories(home.resolve("src/main"));
    for (String part : List.of("pom.xml", "src/bin", "rules", "lexicon", "target/sandhi-cli.jar")) {
      try (Stream<Path> files = Files.walk(Path.of(part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.createDirectories(home.resolve(file).getParent());
          Files.copy(file, home.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  /** The arguments go through a script, since this JVM's own locale might mangle them. */
  private Outcome launch(String args) throws IOException, InterruptedException {
    Files.writeString(elsewhere.resolve("run"), "exec sh \"$1\" " + args + "\n");
    ProcessBuilder command =
        new ProcessBuilder("sh", "run", home.resolve("src/bin/sandhi").toString())
            .directory(elsewhere.toFile())
            .redirectOutput(elsewhere.resolve("out").toFile())
            .redirectError(elsewhere.resolve("err").toFile());
    command.environment().put("LC_ALL", "C");
    command.environment().remove("JAVA_TOOL_OPTIONS");
    int status = command.start().waitFor();
    return new Outcome(
        status,
        Files.readString(elsewhere.resolve("out")),
        Files.readString(elsewhere.resolve("err")));
  }
}
