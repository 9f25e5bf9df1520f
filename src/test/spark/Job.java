package org.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accentsandhi.Format;
import org.accentsandhi.spark.SandhiFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;

/** A user's job, which SparkIT submits. It labels {@code corpus.txt} in the working directory. */
public final class Job {
  private Job() {}

  public static void main(String[] args) throws Exception {
    Path rules = Path.of("mine.drl");
    Path words = Path.of("mine.tsv");
    SandhiFunction mine = SandhiFunction.builder().addRules(rules).userDictionary(words).build();
    // Executors on other machines would not see these.
    Files.delete(rules);
    Files.delete(words);

    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      // Spark would otherwise work out so small a table on the driver, and send no task.
      spark
          .conf()
          .set(
              "spark.sql.optimizer.excludedRules",
              "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation");
      spark.udf().register("prosody", mine, DataTypes.StringType);
      spark.udf().register("analysis", mine.withFormat(Format.JSON), DataTypes.StringType);
      // What PySpark's registerJavaFunction calls.
      spark.udf().registerJava("bundled", SandhiFunction.class.getName(), DataTypes.StringType);
      List<String> lines = Files.readAllLines(Path.of("corpus.txt"));
      lines.add(null);
      spark.createDataset(lines, Encoders.STRING()).createTempView("corpus");
      List<Row> rows =
          spark
              .sql("SELECT prosody(value), analysis(value), bundled(value) FROM corpus")
              .collectAsList();
      List<String> names = List.of("prosody", "json", "bundled");
      for (String name : names) {
        Files.write(
            Path.of(name + ".out"),
            rows.stream()
                .map(row -> row.get(names.indexOf(name)))
                .map(v -> v == null ? "NULL" : v.toString())
                .toList());
      }
    }
  }
}
