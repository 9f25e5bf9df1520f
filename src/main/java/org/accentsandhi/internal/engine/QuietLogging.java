package org.accentsandhi.internal.engine;

import java.util.ServiceLoader;
import org.slf4j.spi.SLF4JServiceProvider;

/** Drools logs through SLF4J, which complains on standard error if a program has no logger. */
final class QuietLogging {
  private QuietLogging() {}

  /** Drops that complaint. A program that has a logger, or has set the verbosity, is left alone. */
  static void ensure() {
    if (ServiceLoader.load(SLF4JServiceProvider.class).stream().findAny().isEmpty()) {
      System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }
  }
}
