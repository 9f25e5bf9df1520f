package org.accentsandhi.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.Fields;
import org.accentsandhi.internal.text.LineReader;
import org.accentsandhi.internal.text.Records;

/** Streams a corpus whose rows have columns, one of them the text. */
final class CorpusTable implements Rows {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+(\"|$)");

  /** The colon of a path or an address separates nothing. */
  private static final Pattern SIGN = Pattern.compile("[|,;]|:(?![/\\\\])");

  private static final int MOST_TITLES = 5;

  private final LineReader reader;
  private final String column;
  private String separator;
  private boolean awaitingHeader;
  private int index;
  private int width;
  private int titles;
  private List<String> names = List.of();

  /** The separator is empty if the first row is to show it. */
  CorpusTable(LineReader reader, String column, String separator, boolean header) {
    this.reader = reader;
    this.column = column;
    this.separator = separator;
    this.index = column.matches("\\d+") ? Integer.parseInt(column) - 1 : -1;
    this.awaitingHeader = header || index < 0;
  }

  @Override
  public Optional<CorpusRow> next(Runnable onPause) {
    LineReader.Line line = reader.next(onPause);
    if (line == null && awaitingHeader && titles > 0) {
      throw new SandhiException(
          "the input has no header with the column \""
              + column
              + "\"; give the text's column by number");
    }
    if (line == null || line.text().isBlank()) {
      return Optional.ofNullable(line).map(CorpusRow::plain);
    }
    return Optional.of(awaitingHeader ? heading(line) : row(line, onPause));
  }

  private CorpusRow heading(LineReader.Line line) {
    String sign = separator.isEmpty() ? detect(line) : separator;
    List<String> cells =
        Fields.split(line.text(), sign.charAt(0), Integer.MAX_VALUE)
            .orElseThrow(() -> fault(line, Fields.BAD_QUOTES))
            .trimmed();
    int at =
        index >= 0
            ? index
            : cells.stream().map(Records::name).toList().indexOf(Records.name(column));
    boolean lone = cells.stream().filter(cell -> !cell.isEmpty()).count() <= 1;
    if (at >= 0 && at < cells.size() && !cells.get(at).isEmpty()) {
      separator = sign;
      index = at;
      names = cells;
      width = cells.size();
      awaitingHeader = false;
    } else if (line.text().startsWith("# ")) {
      titles = Math.max(1, titles);
    } else if (!lone || ++titles > MOST_TITLES) {
      throw fault(
          line, "the header has no column \"" + column + "\", only " + String.join(", ", cells));
    }
    return CorpusRow.heading(line);
  }

  private CorpusRow row(LineReader.Line line, Runnable onPause) {
    if (separator.isEmpty()) {
      separator = detect(line);
    }
    // In id:text, the text may have colons of its own.
    int most =
        ": ".contains(separator) && index > 0
            ? Math.max(names.size(), index + 1)
            : Integer.MAX_VALUE;
    long start = reader.bytesRead();
    Fields fields =
        Fields.read(
                line.text(),
                separator.charAt(0),
                most,
                () ->
                    reader.bytesRead() - start > Sandhi.MAX_TEXT_LENGTH
                        ? Optional.empty()
                        : Optional.ofNullable(reader.next(onPause)).map(LineReader.Line::text))
            .orElseThrow(() -> fault(line, Fields.BAD_QUOTES));
    List<String> cells = fields.written();
    width = width == 0 ? cells.size() : width;
    if (cells.size() <= index) {
      throw fault(
          line,
          "the row has no column "
              + (index + 1)
              + " when split at "
              + shown()
              + "; check --column and --separator");
    }
    if (fields.values().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
      throw fault(
          line,
          "the row has "
              + cells.size()
              + " columns, but the first has "
              + width
              + "; quote a cell that holds "
              + shown());
    }
    Map<String, String> others = new LinkedHashMap<>();
    for (int at = 0; at < cells.size(); at++) {
      if (at != index) {
        boolean named =
            at < names.size() && !names.get(at).isEmpty() && names.indexOf(names.get(at)) == at;
        others.put(named ? names.get(at) : String.valueOf(at + 1), fields.values().get(at));
      }
    }
    String before =
        cells.stream().limit(index).map(cell -> cell + separator).collect(Collectors.joining());
    String after =
        cells.stream().skip(index + 1L).map(separator::concat).collect(Collectors.joining());
    return new CorpusRow(
        fields.values().get(index), line.place(), before, after, others, separator, false);
  }

  /** A tab, or else the first sign outside quotes, unless that may belong to a number or a time. */
  private static String detect(LineReader.Line line) {
    String bare = QUOTED.matcher(line.text()).replaceAll("");
    List<MatchResult> signs = SIGN.matcher(bare).results().toList();
    if (bare.contains("\t") || signs.isEmpty()) {
      return "\t";
    }
    String first = signs.get(0).group();
    if (bare.substring(signs.get(0).start()).matches("[:,]\\d.*")) {
      for (var other : signs) {
        if (!other.group().equals(first)) {
          throw fault(
              line,
              "the columns may be separated by \""
                  + first
                  + "\" or by \""
                  + other.group()
                  + "\"; say which with --separator");
        }
      }
    }
    return first;
  }

  private String shown() {
    return separator.equals("\t") ? "a tab" : "\"" + separator + "\"";
  }

  private static SandhiException fault(LineReader.Line line, String problem) {
    return new SandhiException(line.place() + ": " + problem);
  }
}
