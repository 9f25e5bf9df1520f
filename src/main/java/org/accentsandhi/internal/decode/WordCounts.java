package org.accentsandhi.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.accentsandhi.SandhiException;

/**
 * How often each word follows each other, and their file: a magic number, the format's version and
 * the data's credits, then a gzip stream, whose CRC-32 is the checksum. That has a line for each
 * word: its four fields, then for each follower the step to its line and its count.
 *
 * @param followers for each term, the counts by the follower's index
 */
record WordCounts(List<Term> terms, List<Map<Integer, Integer>> followers) {
  private static final String BUNDLED = "/org/accentsandhi/models/words.model";
  private static final int MAGIC = 0x53575244; // "SWRD"
  private static final int VERSION = 1;
  private static final int FIELDS = 4;
  private static final String CREDITS =
      "Counted in the text of JSUT (Wikipedia, CC BY-SA 3.0; the Tanaka corpus, CC BY 2.0; JSUT, CC BY-SA 4.0), the Wikipedia Annotated Corpus (Kyoto University; CC BY-SA 4.0) and ROHAN4600 (Masanori Morise; CC0), with UniDic (the UniDic Consortium; BSD).";

  static WordCounts bundled() {
    try (InputStream in = WordCounts.class.getResourceAsStream(BUNDLED)) {
      return read(BUNDLED, in == null ? new byte[0] : in.readAllBytes());
    } catch (IOException e) {
      throw new SandhiException(BUNDLED + " cannot be read", e);
    }
  }

  static WordCounts read(String name, byte[] file) {
    ByteBuffer header = ByteBuffer.wrap(file);
    if (file.length < 2 * Integer.BYTES || header.getInt() != MAGIC || header.getInt() != VERSION) {
      throw new SandhiException(name + ": expected word statistics of format " + VERSION);
    }
    try (DataInputStream in =
        new DataInputStream(
            new ByteArrayInputStream(file, header.position(), header.remaining()))) {
      in.readUTF();
      return parse(new String(new GZIPInputStream(in).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new SandhiException(name + ": the word statistics are damaged", e);
    }
  }

  byte[] toFile() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(file)) {
      out.writeInt(MAGIC);
      out.writeInt(VERSION);
      out.writeUTF(CREDITS);
      try (Writer body = new OutputStreamWriter(new GZIPOutputStream(out), UTF_8)) {
        for (int i = 0; i < terms.size(); i++) {
          body.write(line(terms.get(i), followers.get(i)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static String line(Term term, Map<Integer, Integer> counts) {
    StringBuilder line =
        new StringBuilder(String.join("\t", term.text(), term.reading(), term.kind(), term.base()));
    int last = 0;
    for (Map.Entry<Integer, Integer> count : new TreeMap<>(counts).entrySet()) {
      line.append('\t').append(count.getKey() - last).append('\t').append(count.getValue());
      last = count.getKey();
    }
    return line.append('\n').toString();
  }

  private static WordCounts parse(String body) {
    List<Term> terms = new ArrayList<>();
    List<Map<Integer, Integer>> followers = new ArrayList<>();
    for (String line : body.lines().toList()) {
      String[] cells = line.split("\t", -1);
      terms.add(new Term(cells[0], cells[1], cells[2], cells[3]));
      Map<Integer, Integer> counts = new HashMap<>();
      int index = 0;
      for (int i = FIELDS; i < cells.length; i += 2) {
        index += Integer.parseInt(cells[i]);
        counts.put(index, Integer.parseInt(cells[i + 1]));
      }
      followers.add(counts);
    }
    return new WordCounts(terms, followers);
  }
}
