package org.accentsandhi.internal.cli;

import java.util.Optional;
import org.accentsandhi.internal.text.LineReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say where in each row of a corpus the text is. */
final class ColumnOptions {
  @Option(
      names = {"-c", "--column"},
      paramLabel = "COLUMN",
      description =
          "The input is a table with the text in this column: a number from 1, or a name in its header. The other columns are kept.")
  private @Nullable String column;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description =
          "What separates the columns: tab, or one character. By default, the first row shows it.")
  private @Nullable String separator;

  @Option(
      names = "--header",
      description = "The first row is a header, though --column is a number.")
  private boolean header;

  Rows rows(LineReader reader, CommandLine command) {
    if (column == null) {
      if (separator != null || header) {
        throw new ParameterException(command, "say which column has the text, as with --column 2");
      }
      return onPause -> Optional.ofNullable(reader.next(onPause)).map(CorpusRow::plain);
    }
    if (column.matches("-?0+|-\\d+|\\d{6,}|")) {
      throw new ParameterException(
          command, "--column takes a number from 1, or a name, not \"" + column + "\"");
    }
    return new CorpusTable(reader, column, sign(command), header);
  }

  /** The separator's character; empty if the first row is to show it. */
  private String sign(CommandLine command) {
    if (separator == null) {
      return "";
    }
    if (separator.matches("(?i)tab|\\\\t")) {
      return "\t";
    }
    if (separator.length() != 1 || separator.equals("\"")) {
      throw new ParameterException(
          command, "--separator takes tab or one character, not \"" + separator + "\"");
    }
    return separator;
  }
}
