package org.accentsandhi.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The stored form of a compiled file. Gzip's checksum and the entry's own name expose damage. */
final class CacheEntry {
  static final String SUFFIX = ".rules";

  private CacheEntry() {}

  static String name(String buildId, String ruleText) {
    return Hashes.hex(buildId + "\n" + ruleText) + SUFFIX;
  }

  static byte[] encode(String name, CompiledFile file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
      writeStrings(out, List.of(name));
      out.writeInt(file.rules().size());
      for (RuleInfo rule : file.rules()) {
        writeStrings(out, List.of(rule.name(), rule.doc(), rule.source()));
        writeStrings(out, rule.examples());
        out.writeInt(rule.line());
        out.writeLong(rule.fingerprint());
      }
      writeStrings(out, file.modelClasses());
      Map<String, byte[]> classes = new TreeMap<>(file.classes());
      writeStrings(out, List.copyOf(classes.keySet()));
      for (byte[] code : classes.values()) {
        writeBytes(out, code);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns nothing if the entry is damaged, or was stored under another name. */
  static Optional<CompiledFile> decode(String name, byte[] entry) {
    try (InputStream zipped = new GZIPInputStream(new ByteArrayInputStream(entry))) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(zipped.readAllBytes()));
      return readStrings(in).equals(List.of(name)) ? Optional.of(readFile(in)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static CompiledFile readFile(DataInputStream in) throws IOException {
    List<RuleInfo> rules = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      List<String> texts = readStrings(in);
      List<String> examples = readStrings(in);
      int line = in.readInt();
      long fingerprint = in.readLong();
      rules.add(
          new RuleInfo(
              texts.get(0), "", line, texts.get(1), texts.get(2), examples, fingerprint, 0));
    }
    List<String> modelClasses = readStrings(in);
    Map<String, byte[]> classes = new HashMap<>();
    for (String className : readStrings(in)) {
      classes.put(className, readBytes(in));
    }
    return new CompiledFile(rules, modelClasses, classes);
  }

  private static void writeStrings(DataOutputStream out, List<String> strings) throws IOException {
    out.writeInt(strings.size());
    for (String string : strings) {
      writeBytes(out, string.getBytes(UTF_8));
    }
  }

  private static List<String> readStrings(DataInputStream in) throws IOException {
    List<String> strings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      strings.add(new String(readBytes(in), UTF_8));
    }
    return strings;
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new IOException("a field runs past the end of the entry");
    }
    return in.readNBytes(length);
  }
}
