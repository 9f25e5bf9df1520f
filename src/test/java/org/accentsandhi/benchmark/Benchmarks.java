package org.accentsandhi.benchmark;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The program behind {@code src/bin/benchmark}. No test runs it. */
@Command(
    name = "benchmark",
    description = "Measures Sandhi and prints a Markdown table.",
    sortOptions = false,
    showDefaultValues = true,
    footer = "%nExit status: 0 done, 1 a wrong answer or a failed run, 2 bad usage.")
public final class Benchmarks implements Callable<Integer> {
  @Mixin private Plan plan = new Plan();

  @Option(
      names = "--endurance",
      description = "Run the endurance parts instead of the speed parts.")
  private boolean endurance;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Run these parts: ${COMPLETION-CANDIDATES}.")
  private List<Part> only;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((fault, command, parsed) -> complain(fault))
            .execute(arguments));
  }

  @Override
  public Integer call() {
    int count = plan.sentences().size();
    Report report = new Report(count);
    int status = 0;
    for (Part part : only == null ? Part.of(endurance) : only) {
      System.err.println("benchmark: " + part);
      try {
        part.measure(plan, report);
      } catch (Exception fault) {
        report.add(part.toString(), "failed");
        status = complain(fault);
      }
    }
    System.out.print(report);
    return status;
  }

  private static int complain(Exception fault) {
    System.err.println("benchmark: " + Objects.requireNonNullElse(fault.getMessage(), fault));
    return 1;
  }
}
