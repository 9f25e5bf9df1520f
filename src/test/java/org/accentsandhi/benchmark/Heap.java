package org.accentsandhi.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.StringJoiner;

/** Watches what a process keeps alive in a 1 GB heap. */
final class Heap {
  private static final int TENTHS = 10;

  private Heap() {}

  private interface Work {
    void run(int count) throws Exception;
  }

  static void overLines(Plan plan, Report report) throws Exception {
    try (Child child = new Child(Child.inOneGigabyte("-f", "prosody", "--threads", "2"))) {
      watch(child, plan.lines, "lines", count -> child.exchange(plan.cycle(count)), report);
    }
  }

  static void overReloads(Plan plan, Report report) throws Exception {
    try (Scratch scratch = new Scratch();
        Server server = new Server(scratch)) {
      Work reload =
          count -> {
            for (int i = 0; i < count; i++) {
              server.saveRule();
            }
          };
      watch(server.process(), plan.reloads, "reloads", reload, report);
    }
  }

  private static void watch(Child child, int total, String unit, Work work, Report report)
      throws Exception {
    StringJoiner figures = new StringJoiner(", ");
    int done = 0;
    for (int tenths : new int[] {1, TENTHS / 2, TENTHS}) {
      int next = (int) Math.ceil((double) total * tenths / TENTHS);
      work.run(next - done);
      done = next;
      figures.add(String.format(Locale.ROOT, "%.1f MB after %,d", liveBytes(child) / 1e6, done));
    }
    report.add("Live heap over " + unit, "%s", figures);
  }

  /** The histogram follows a full collection, and ends with "Total INSTANCES BYTES". */
  private static long liveBytes(Child child) throws IOException, InterruptedException {
    String jcmd = Child.JAVA_TOOLS.resolve("jcmd").toString();
    return Child.run(new ProcessBuilder(jcmd, "" + child.pid(), "GC.class_histogram"), "").stream()
        .filter(line -> line.startsWith("Total"))
        .mapToLong(line -> Long.parseLong(line.trim().split(" +")[2]))
        .findFirst()
        .orElseThrow();
  }
}
