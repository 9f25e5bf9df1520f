package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Map;
import org.accentsandhi.Analysis;
import org.accentsandhi.Format;

/** A result that writes itself, since the JSON of the longest text would not fit in a string. */
public interface Printable {
  /** Up to this many characters of input, a result is small enough to render ahead. */
  int SHORT_TEXT = 10_000;

  /** Writes the result, and neither flushes nor closes. */
  void writeTo(Writer out) throws IOException;

  static Printable of(String text) {
    return out -> out.write(text);
  }

  /** What {@link Format#render} gives. The wordy formats are made only as they are written. */
  static Printable of(Analysis analysis, Format format) {
    return switch (format) {
      case JSON -> JsonFormat.printable(analysis, Map.of());
      case HTS -> out -> HtsFormat.write(analysis, out);
      case VOICEVOX -> out -> VoicevoxFormat.write(analysis, out);
      case HTML -> out -> HtmlFormat.write(analysis, out);
      case SVG -> out -> SvgFormat.write(analysis, out);
      default -> of(format.render(analysis));
    };
  }

  default Printable followedBy(Printable next) {
    return out -> {
      writeTo(out);
      next.writeTo(out);
    };
  }

  /** The whole result at once. */
  default String text() {
    StringWriter text = new StringWriter();
    try {
      writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A JSON object whose one member is this result as a string. */
  default Printable asJsonMember(String name) {
    return out -> {
      out.write("{\"" + name + "\":\"");
      writeTo(
          new Writer() {
            @Override
            public void write(char[] text, int start, int length) throws IOException {
              out.write(
                  JsonStringEncoder.getInstance()
                      .quoteAsString(CharBuffer.wrap(text, start, length)));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
          });
      out.write("\"}");
    };
  }
}
