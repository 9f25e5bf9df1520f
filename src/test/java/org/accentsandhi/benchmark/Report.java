package org.accentsandhi.benchmark;

import java.util.Arrays;
import java.util.Locale;

/** The Markdown table of figures. */
final class Report {
  private final StringBuilder text = new StringBuilder();

  /** One timing, in seconds. */
  interface Timing {
    double seconds() throws Exception;
  }

  Report(int sentences) {
    text.append(
        String.format(
            Locale.ROOT,
            "%,d distinct sentences; %d cores, %s, Java %s.%n%n| Figure | Measured |%n| --- | --- |%n",
            sentences,
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.arch"),
            System.getProperty("java.version")));
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static double median(int runs, Timing timing) throws Exception {
    double[] seconds = new double[Math.max(1, runs)];
    for (int run = 0; run < seconds.length; run++) {
      seconds[run] = timing.seconds();
    }
    Arrays.sort(seconds);
    return (seconds[seconds.length / 2] + seconds[(seconds.length - 1) / 2]) / 2;
  }

  /** Fails the part, since a figure for wrong answers would mean nothing. */
  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  /** Adds a row, and shows it at once as progress. */
  void add(String figure, String format, Object... values) {
    String row = "| " + figure + " | " + String.format(Locale.ROOT, format, values) + " |\n";
    System.err.print(row);
    text.append(row);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
