package org.accentsandhi.internal.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.accentsandhi.internal.format.PitchFormat;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.text.Fields;
import org.accentsandhi.internal.text.LineReader;

/**
 * A text to analyse, and the columns around it.
 *
 * @param before what is written left of the text's cell, with its separator
 * @param others the values of the other columns, by name or number
 * @param separator empty where the line has no columns
 * @param heading whether this is a header or a title, which is all in {@code before}
 */
record CorpusRow(
    String text,
    String place,
    String before,
    String after,
    Map<String, String> others,
    String separator,
    boolean heading) {
  static CorpusRow plain(LineReader.Line line) {
    return new CorpusRow(line.text(), line.place(), "", "", Map.of(), "", false);
  }

  static CorpusRow heading(LineReader.Line line) {
    return new CorpusRow("", line.place(), line.text(), "", Map.of(), "", true);
  }

  /** The row as it was written, with a result in the place of the text. */
  String asLine(String result) {
    if (heading) {
      return before;
    }
    // Readers of id:text and id text split once, and know no quotes.
    boolean bare = separator.isEmpty() || (after.isEmpty() && ": ".contains(separator));
    return before + (bare ? result : Fields.quote(result, separator.charAt(0))) + after;
  }

  /** A result between columns must be quoted, and so is rendered whole. */
  Printable asLine(Printable result) {
    return separator.isEmpty() && !heading
        ? Printable.of(before).followedBy(result).followedBy(Printable.of(after))
        : Printable.of(asLine(result.text()));
  }

  /** As {@link #asLine}, for a result that is itself several cells between tabs. */
  String asCells(String result) {
    if (separator.isEmpty() || separator.equals("\t")) {
      return before + result + after;
    }
    List<String> cells = Fields.split(result, '\t', Integer.MAX_VALUE).orElseThrow().values();
    return cells.stream()
        .map(cell -> Fields.quote(cell, separator.charAt(0)))
        .collect(Collectors.joining(separator, before, after));
  }

  /** A JSON object with the other columns added, as its member {@code columns}. */
  String asJson(String object) {
    if (others.isEmpty()) {
      return object;
    }
    var columns = JsonNodeFactory.instance.objectNode();
    others.forEach(columns::put);
    return "{\"columns\":" + columns + "," + object.substring(1);
  }

  /** A result of several lines, under a line of the other columns. */
  String asBlock(String block) {
    return others.isEmpty()
        ? block
        : others.values().stream().map(PitchFormat::visible).collect(Collectors.joining("\t"))
            + "\n"
            + block;
  }
}
