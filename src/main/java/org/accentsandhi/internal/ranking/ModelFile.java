package org.accentsandhi.internal.ranking;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.crf.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The file that holds the models of both CRF engines. All numbers are big-endian.
 *
 * <pre>
 * "SANDHI-CRF\n", the format version (int)
 * for hybrid, then crf: the section's length (int), then
 *     the credits (text); the count of rules (int), each a name (text) and a fingerprint (long);
 *     for each task, the count of weights (int), each a key (int) and thousandths (short)
 * the CRC-32 of all that came before (int)
 * </pre>
 *
 * A text is its length in bytes (int) and its UTF-8.
 */
public final class ModelFile {
  public static final int VERSION = 1;

  private static final byte[] MAGIC = "SANDHI-CRF\n".getBytes(StandardCharsets.US_ASCII);
  private static final String BUNDLED = "/org/accentsandhi/models/crf.model";
  private static final float STEPS_PER_UNIT = 1000;

  private ModelFile() {}

  /** Loads one engine's model from a file, or the bundled one if there is no file. */
  public static Model load(@Nullable Path file, boolean free) {
    String name = file == null ? "the bundled model" : file.toString();
    if (file != null && !Files.isRegularFile(file)) {
      throw new SandhiException(name + ": no such model file");
    }
    try (InputStream in =
        file == null ? ModelFile.class.getResourceAsStream(BUNDLED) : Files.newInputStream(file)) {
      if (in == null || !Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
        throw new SandhiException(name + ": not a Sandhi model; make one with sandhi train");
      }
      return decode(name, ByteBuffer.wrap(in.readAllBytes()), free);
    } catch (IOException e) {
      throw new SandhiException(name + ": cannot be read: " + e.getMessage(), e);
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new SandhiException(damaged(name), e);
    }
  }

  public static byte[] encode(Model hybrid, Model free) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(MAGIC);
      out.writeInt(VERSION);
      for (Model model : List.of(hybrid, free)) {
        writeBytes(out, section(model));
      }
      CRC32 checksum = new CRC32();
      checksum.update(bytes.toByteArray());
      out.writeInt((int) checksum.getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Model decode(String name, ByteBuffer in, boolean free) {
    int version = in.getInt();
    if (version > VERSION) {
      throw new SandhiException(
          name
              + ": has format version "
              + version
              + ", and this Sandhi reads up to "
              + VERSION
              + "; upgrade Sandhi, or train the model again");
    }
    CRC32 checksum = new CRC32();
    checksum.update(MAGIC);
    checksum.update(in.slice(0, in.limit() - Integer.BYTES));
    if ((int) checksum.getValue() != in.getInt(in.limit() - Integer.BYTES)) {
      throw new SandhiException(damaged(name));
    }
    int hybridLength = in.getInt();
    if (free) {
      in.position(in.position() + hybridLength + Integer.BYTES);
    }
    String credits = readText(in);
    Map<String, Long> rules = new HashMap<>();
    for (int count = in.getInt(); count > 0; count--) {
      rules.put(readText(in), in.getLong());
    }
    Map<Task, Weights> weights = new EnumMap<>(Task.class);
    for (Task task : Task.values()) {
      int[] keys = new int[in.getInt()];
      float[] values = new float[keys.length];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = in.getInt();
        values[i] = in.getShort() / STEPS_PER_UNIT;
      }
      weights.put(task, new Weights(keys, values));
    }
    return new Model(credits, rules, weights);
  }

  private static byte[] section(Model model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    writeBytes(out, model.credits().getBytes(StandardCharsets.UTF_8));
    out.writeInt(model.rules().size());
    for (Map.Entry<String, Long> rule : new TreeMap<>(model.rules()).entrySet()) {
      writeBytes(out, rule.getKey().getBytes(StandardCharsets.UTF_8));
      out.writeLong(rule.getValue());
    }
    for (Task task : Task.values()) {
      Weights weights = model.weights(task);
      out.writeInt(weights.size());
      for (int key : weights.keys()) {
        out.writeInt(key);
        out.writeShort(
            Math.max(
                -Short.MAX_VALUE,
                Math.min(Short.MAX_VALUE, Math.round(weights.get(key) * STEPS_PER_UNIT))));
      }
    }
    return bytes.toByteArray();
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static String damaged(String name) {
    return name + ": the model is damaged or cut short; copy it again, or train a new one";
  }
}
