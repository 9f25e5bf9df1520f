package org.accentsandhi.internal.cli;

import picocli.CommandLine.Option;

/** The option of every command that reports for people or for programs. */
final class LayoutOption {
  /** How a report is written. */
  enum Layout {
    TEXT,
    JSON
  }

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default) or json.")
  private Layout layout = Layout.TEXT;

  boolean isJson() {
    return layout == Layout.JSON;
  }
}
