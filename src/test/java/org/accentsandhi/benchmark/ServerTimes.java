package org.accentsandhi.benchmark;

import java.time.Duration;

/** Times an edit in {@code sandhi serve}. */
final class ServerTimes {
  /** The server warms its compiler while a person would be opening the page. */
  private static final Duration OPENING_THE_PAGE = Duration.ofSeconds(4);

  private ServerTimes() {}

  static void save(Plan plan, Report report) throws Exception {
    try (Scratch scratch = new Scratch();
        Server server = new Server(scratch)) {
      Thread.sleep(OPENING_THE_PAGE.toMillis());
      Report.Timing save =
          () -> {
            long start = System.nanoTime();
            server.saveRule();
            return Report.secondsSince(start);
          };
      report.add(
          "A rule saved in `" + server.editedFile() + "` to a new answer",
          "%.1f s the first time, then %.1f s",
          save.seconds(),
          Report.median(plan.runs, save));
    }
  }
}
