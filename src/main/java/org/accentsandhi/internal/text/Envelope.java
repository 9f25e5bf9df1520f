package org.accentsandhi.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/**
 * What every model file has around its payload. Numbers are big-endian.
 *
 * <pre>
 * "SANDHI-", the constant's name and "\n", in ASCII
 * the format version (int)
 * the payload
 * the CRC-32 of all that came before (int)
 * </pre>
 *
 * Raise a version when the payload's layout or meaning changes, and go on reading the older ones.
 */
public enum Envelope {
  CRF(1, "Sandhi model for accents", "train"),
  KANJI(1, "kanji model", "train kanji"),
  VOICE(1, "voice model", "train voice"),
  WORDS(1, "word model", "train words");

  private static final int LONGEST_MAGIC = 16;

  private final int version;
  private final String label;
  private final String command;

  /** Reads a payload whose checksum was right. */
  public interface Parser<T> {
    T parse(ByteBuffer payload) throws IOException;
  }

  /** Writes a payload. */
  public interface Payload {
    void write(DataOutputStream out) throws IOException;
  }

  Envelope(int version, String label, String command) {
    this.version = version;
    this.label = label;
    this.command = command;
  }

  /** The bytes of a whole file. */
  public byte[] seal(Payload payload) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(magic().getBytes(US_ASCII));
      out.writeInt(version);
      payload.write(out);
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Reads a file, or the bundled model of this kind if there is no file. */
  public <T> T load(@Nullable Path file, Parser<T> parser) {
    String resource = name().toLowerCase(Locale.ROOT) + ".model";
    String name = file == null ? "the bundled " + resource : file.toString();
    if (file != null && !Files.isRegularFile(file)) {
      throw new SandhiException(name + ": no such model file");
    }
    try (InputStream source =
        file == null
            ? Envelope.class.getResourceAsStream("/org/accentsandhi/models/" + resource)
            : Files.newInputStream(file)) {
      if (source == null) {
        throw new SandhiException(name + ": is missing from the class path");
      }
      // A file that is no model may be of any size, so its start is checked first.
      PushbackInputStream in = new PushbackInputStream(source, LONGEST_MAGIC);
      byte[] start = in.readNBytes(LONGEST_MAGIC);
      requireMagic(name, new String(start, US_ASCII));
      in.unread(start);
      return open(name, in.readAllBytes(), parser);
    } catch (IOException e) {
      throw new SandhiException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private void requireMagic(String name, String start) {
    if (!start.startsWith(magic())) {
      String other =
          Arrays.stream(values())
              .filter(kind -> start.startsWith(kind.magic()))
              .map(kind -> ", but a " + kind.label)
              .collect(Collectors.joining());
      throw new SandhiException(
          name + ": not a " + label + other + "; make one with sandhi " + command);
    }
  }

  private <T> T open(String name, byte[] file, Parser<T> parser) {
    String damaged =
        name + ": the model is damaged or cut short; copy it again, or train a new one";
    ByteBuffer in = ByteBuffer.wrap(file).position(magic().length());
    try {
      int found = in.getInt();
      if (found > version) {
        throw new SandhiException(
            "%s: has format version %d, and this Sandhi reads up to %d; upgrade Sandhi, or train the model again"
                .formatted(name, found, version));
      }
      int end = file.length - Integer.BYTES;
      if (checksum(file, end) != in.getInt(end)) {
        throw new SandhiException(damaged);
      }
      return parser.parse(in.slice(in.position(), end - in.position()));
    } catch (IOException
        | BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw new SandhiException(damaged, e);
    }
  }

  private String magic() {
    return "SANDHI-" + name() + "\n";
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }
}
