package org.accentsandhi.benchmark;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What can be measured singly. */
enum Part {
  LIBRARY(LibraryBenchmark::measure),
  START(CommandTimes::start),
  THREADS(CommandTimes::threads),
  SAVE(ServerTimes::save),
  OPEN_JTALK(OpenJtalk::measure),
  LINES(Heap::overLines),
  RELOADS(Heap::overReloads),
  CLIENTS(Crowd::throughReload),
  OVERLOAD(Crowd::overload),
  SCALING(Scaling::measure);

  private interface Measurement {
    void run(Plan plan, Report report) throws Exception;
  }

  private final Measurement measurement;

  Part(Measurement measurement) {
    this.measurement = measurement;
  }

  static List<Part> of(boolean endurance) {
    return List.copyOf(
        endurance ? EnumSet.range(LINES, SCALING) : EnumSet.range(LIBRARY, OPEN_JTALK));
  }

  void measure(Plan plan, Report report) throws Exception {
    measurement.run(plan, report);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
