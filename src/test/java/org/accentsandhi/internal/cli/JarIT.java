package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars that {@code mvn package} makes. */
class JarIT {
  private static final Path COMMAND = Path.of("target/sandhi-cli.jar");

  @TempDir Path folder;

  @Test
  void theCommandRunsAloneWithNoHomeAndCompilesNoRules() throws Exception {
    Files.copy(COMMAND, folder.resolve("sandhi.jar"));
    // Nothing can be made under a file, not even by root.
    Path home = Files.createFile(folder.resolve("home"));
    Files.writeString(
        folder.resolve("run"),
        "exec \"$1\" -Duser.home=\"$HOME\" -Xlog:class+load:classes -jar sandhi.jar -f prosody 箸を\n");
    ProcessBuilder command =
        new ProcessBuilder("sh", "run", System.getProperty("java.home") + "/bin/java")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    command.environment().keySet().retainAll(Set.of("PATH"));
    command.environment().putAll(Map.of("HOME", home.toString(), "LC_ALL", "C"));

    Process process = command.start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("^ハ]シヲ$\n");
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("engine.RuleCache")
        .doesNotContain("engine.RuleCompiler");
  }

  @Test
  void theCommandHoldsTheNoticesOfWhatItBundles() throws IOException {
    assertThat(text(COMMAND, "META-INF/THIRD-PARTY.txt"))
        .contains("drools-core", "kuromoji", "mallet", "picocli");
    assertThat(text(COMMAND, "META-INF/NOTICE")).contains("UniDic Consortium");
    assertThat(text(COMMAND, "META-INF/NOTICE-sandhi-models.txt")).contains("jsut-label");
  }

  @Test
  void theSourcesAndTheJavadocHaveTheApi() throws IOException {
    String library = "target/sandhi-" + System.getProperty("sandhi.version");
    assertThat(text(Path.of(library + "-sources.jar"), "org/accentsandhi/Phrase.java"))
        .contains("int nucleus;");
    assertThat(text(Path.of(library + "-javadoc.jar"), "org/accentsandhi/Phrase.html"))
        .contains("getNucleus", "The last high mora");
  }

  private static String text(Path jar, String name) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      assertThat(file.getEntry(name)).as(name).isNotNull();
      return new String(file.getInputStream(file.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
