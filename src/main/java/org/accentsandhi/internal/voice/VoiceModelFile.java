package org.accentsandhi.internal.voice;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.accentsandhi.internal.text.Envelope;
import org.accentsandhi.internal.text.ZippedPayload;
import org.jspecify.annotations.Nullable;

/**
 * The aligner and then the scorer, as a {@link ZippedPayload}. A change to the features of either
 * needs a new version.
 */
final class VoiceModelFile {
  private static final String CREDITS =
      "Trained on recordings by Tofugu and WaniKani, with accents from Kanjium by Uros O.; both CC BY-SA 4.0.";

  private VoiceModelFile() {}

  /** Loads a file, or the bundled model if there is none. */
  static Listener load(@Nullable Path file) {
    return Envelope.VOICE.load(file, in -> parse(ZippedPayload.body(in)));
  }

  static byte[] encode(Listener listener) {
    return Envelope.VOICE.seal(ZippedPayload.of(CREDITS, out -> write(out, listener)));
  }

  private static Listener parse(byte[] bytes) throws IOException {
    DataInputStream body = new DataInputStream(new ByteArrayInputStream(bytes));
    Map<String, Gaussian> kinds = new HashMap<>();
    for (int left = body.readInt(); left > 0; left--) {
      kinds.put(body.readUTF(), new Gaussian(floats(body), floats(body), body.readFloat()));
    }
    return new Listener(new Aligner(kinds), new Scorer(floats(body)));
  }

  private static void write(DataOutputStream body, Listener listener) throws IOException {
    body.writeInt(listener.aligner.kinds().size());
    for (var kind : new TreeMap<>(listener.aligner.kinds()).entrySet()) {
      body.writeUTF(kind.getKey());
      write(body, kind.getValue().mean);
      write(body, kind.getValue().variance);
      body.writeFloat(kind.getValue().length);
    }
    write(body, listener.scorer.weights);
  }

  private static void write(DataOutputStream out, float[] values) throws IOException {
    out.writeInt(values.length);
    for (float value : values) {
      out.writeFloat(value);
    }
  }

  private static float[] floats(DataInputStream in) throws IOException {
    float[] values = new float[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readFloat();
    }
    return values;
  }
}
