package org.accentsandhi.benchmark;

import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The warm library under JMH. One operation is one sentence. */
public class LibraryBenchmark {
  /** Each thread walks through the sentences from a place of its own. */
  @State(Scope.Thread)
  public static class Sentences {
    @Param("")
    public String file;

    private List<String> all;
    private int at;

    @Setup
    public void read(ThreadParams thread) {
      all = Plan.read(Path.of(file));
      at = all.size() * thread.getThreadIndex() / thread.getThreadCount();
    }

    String next() {
      at = (at + 1) % all.size();
      return all.get(at);
    }
  }

  /** One instance for all threads. */
  @State(Scope.Benchmark)
  public static class Engines {
    final Sandhi hybrid = Sandhi.create();
    final Sandhi rules = hybrid.withEngine(Engine.RULES);
  }

  /** The tokeniser as its own users have it. */
  @State(Scope.Benchmark)
  public static class Kuromoji {
    final Tokenizer tokenizer = new Tokenizer();
  }

  @Benchmark
  public Object kuromoji(Kuromoji kuromoji, Sentences sentences) {
    return kuromoji.tokenizer.tokenize(sentences.next());
  }

  @Benchmark
  public Object hybrid(Engines engines, Sentences sentences) {
    return engines.hybrid.analyze(sentences.next());
  }

  @Benchmark
  public Object rules(Engines engines, Sentences sentences) {
    return engines.rules.analyze(sentences.next());
  }

  static void measure(Plan plan, Report report) throws RunnerException {
    // Kuromoji has far less code to compile, and two busy threads leave the compiler less time.
    double kuromoji = 1 / sample(plan, "kuromoji", 1, plan.warmUp / 3).getMean();
    report.add("Kuromoji alone, one thread", "%,.0f sentences/s", kuromoji);
    Statistics latency = sample(plan, "hybrid", 1, plan.warmUp);
    double hybrid = 1 / latency.getMean();
    String share = "%,.0f sentences/s, %.2f of Kuromoji";
    report.add("Hybrid, one thread", share, hybrid, hybrid / kuromoji);
    double rules = 1 / sample(plan, "rules", 1, plan.warmUp).getMean();
    report.add("Rules, one thread", share, rules, rules / kuromoji);
    double two = 2 / sample(plan, "hybrid", 2, plan.warmUp * 3 / 2).getMean();
    report.add("Hybrid, two threads", "%,.0f sentences/s, %.2f times one", two, two / hybrid);
    report.add(
        "Hybrid, latency of one sentence",
        "median %.2f ms, 99th percentile %.2f ms",
        latency.getPercentile(50) * 1e3,
        latency.getPercentile(99) * 1e3);
  }

  /** The seconds that sentences take, in a fresh JVM. */
  private static Statistics sample(Plan plan, String method, int threads, int warmUp)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("LibraryBenchmark\\." + method + "$")
                .param("file", plan.file.toString())
                .mode(org.openjdk.jmh.annotations.Mode.SampleTime)
                .timeUnit(TimeUnit.SECONDS)
                .threads(threads)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-Dfile.encoding=UTF-8")
                .warmupIterations(warmUp)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(plan.measure)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics();
  }
}
