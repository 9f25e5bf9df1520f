package org.accentsandhi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Submits a job to a real Spark, whose class path has only Spark's own libraries. */
@EnabledIfSystemProperty(named = "spark.project", matches = ".+", disabledReason = "needs -Pspark")
class SparkIT {
  private static final String JAR = Path.of("target/sandhi-spark.jar").toAbsolutePath().toString();
  private static final String CLI = Path.of("target/sandhi-cli.jar").toAbsolutePath().toString();
  private static final List<String> CORPUS =
      List.of("経済界が", "六花が", "", "音声合成を勉強しています。", "3本のUSBケーブルはありますか？", "𠮷野家で\"箸\"を");

  @TempDir Path folder;

  @Test
  void aJobGivesWhatTheCommandGives() throws Exception {
    Files.write(folder.resolve("corpus.txt"), CORPUS);
    Files.writeString(folder.resolve("mine.drl"), SandhiFunctionTest.RULE);
    Files.writeString(folder.resolve("mine.tsv"), SandhiFunctionTest.WORDS);
    List<String> bundled = command("-f prosody");
    List<String> prosody = command("-f prosody --add-rules mine.drl --user-dict mine.tsv");
    List<String> json = command("-f json --add-rules mine.drl --user-dict mine.tsv");
    assertThat(prosody.subList(0, 2)).doesNotContainAnyElementsOf(bundled);

    submit();

    assertThat(folder.resolve("bundled.out")).content(UTF_8).isEqualTo(thenNull(bundled));
    assertThat(folder.resolve("prosody.out")).content(UTF_8).isEqualTo(thenNull(prosody));
    assertThat(folder.resolve("json.out")).content(UTF_8).isEqualTo(thenNull(json));
  }

  @Test
  void theJarSharesNoClassOrServiceWithSparkSoEitherMayComeFirst() throws IOException {
    Set<String> ours = classesAndServices(JAR);
    assertThat(ours).noneMatch(name -> name.contains("org.slf4j") || name.contains("org/slf4j"));
    for (String jar : spark().split(File.pathSeparator, -1)) {
      assertThat(classesAndServices(jar).stream().filter(ours::contains)).as(jar).isEmpty();
    }
  }

  private void submit() throws Exception {
    String classes = folder.resolve("classes").toString();
    String path = spark() + File.pathSeparator + JAR;
    tool("javac", "-proc:none", "-cp", path, "-d", classes, "src/test/spark/Job.java");
    tool("jar", "cf", folder.resolve("job.jar").toString(), "-C", classes, ".");
    java(
        "spark-cache",
        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED -Xmx1g -cp",
        spark(),
        "org.apache.spark.deploy.SparkSubmit --master local[2] --conf spark.ui.enabled=false"
            + " --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1 --jars",
        JAR,
        "--class org.example.Job job.jar");
  }

  private List<String> command(String options) throws Exception {
    return java("command-cache", "-jar", CLI, "-i corpus.txt " + options);
  }

  /** Arguments come in turns: words between spaces, then a path that may hold a space. */
  private List<String> java(String cache, String... arguments) throws Exception {
    List<String> line = new ArrayList<>();
    line.add(System.getProperty("java.home") + "/bin/java");
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    for (int i = 0; i < arguments.length; i++) {
      line.addAll(i % 2 == 0 ? List.of(arguments[i].split(" ")) : List.of(arguments[i]));
    }
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    builder.environment().put("SANDHI_CACHE", folder.resolve(cache).toString());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(Files.readString(err)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(out);
  }

  private static void tool(String name, String... arguments) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertThat(tool.run(System.out, System.err, arguments)).as(name).isZero();
  }

  private static String thenNull(List<String> lines) {
    assertThat(lines).hasSameSizeAs(CORPUS);
    return String.join("\n", lines) + "\nNULL\n";
  }

  private static String spark() throws IOException {
    return Files.readString(Path.of(System.getProperty("spark.project"), "classpath.txt")).strip();
  }

  private static Set<String> classesAndServices(String jar) throws IOException {
    try (ZipFile file = new ZipFile(jar)) {
      return file.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") || name.matches("META-INF/services/.+"))
          .collect(Collectors.toSet());
    }
  }
}
