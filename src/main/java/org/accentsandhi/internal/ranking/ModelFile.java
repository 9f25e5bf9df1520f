package org.accentsandhi.internal.ranking;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.text.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * The models of both CRF engines, as the payload of an {@link Envelope}.
 *
 * <pre>
 * for hybrid, then crf: the section's length (int), then
 *     the credits (text); the count of rules (int), each a name (text) and a fingerprint (long);
 *     for each task, the count of weights (int), each a key (int) and thousandths (short)
 * </pre>
 *
 * A text is its length in bytes (int) and its UTF-8.
 */
public final class ModelFile {
  private static final float STEPS_PER_UNIT = 1000;

  private ModelFile() {}

  /** Loads one engine's model from a file, or the bundled one if there is no file. */
  public static Model load(@Nullable Path file, boolean free) {
    return Envelope.CRF.load(file, in -> decode(in, free));
  }

  public static byte[] encode(Model hybrid, Model free) {
    return Envelope.CRF.seal(
        out -> {
          for (Model model : List.of(hybrid, free)) {
            writeBytes(out, section(model));
          }
        });
  }

  private static Model decode(ByteBuffer in, boolean free) {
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
}
