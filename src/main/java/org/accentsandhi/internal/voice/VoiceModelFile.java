package org.accentsandhi.internal.voice;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.accentsandhi.SandhiException;

/**
 * The voice model's file: a magic number, the format's version and the data's credits, then the
 * aligner and the scorer as a gzip stream, whose CRC-32 is their checksum. A change to the features
 * of either needs a new version.
 */
final class VoiceModelFile {
  private static final String BUNDLED = "/org/accentsandhi/models/voice.model";
  private static final int MAGIC = 0x53564F49; // "SVOI"
  private static final int VERSION = 1;
  private static final String CREDITS =
      "Trained on recordings by Tofugu and WaniKani, with accents from Kanjium by Uros O.; both CC BY-SA 4.0.";

  private VoiceModelFile() {}

  static Listener bundled() {
    try (InputStream in = VoiceModelFile.class.getResourceAsStream(BUNDLED)) {
      if (in == null) {
        throw new SandhiException(BUNDLED + " is missing from the class path");
      }
      return decode(BUNDLED, in);
    } catch (IOException e) {
      throw new SandhiException(BUNDLED + " cannot be read", e);
    }
  }

  static byte[] encode(Listener listener) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (DataOutputStream header = new DataOutputStream(file)) {
      header.writeInt(MAGIC);
      header.writeInt(VERSION);
      header.writeUTF(CREDITS);
      try (DataOutputStream body = new DataOutputStream(new GZIPOutputStream(file))) {
        body.writeInt(listener.aligner.kinds().size());
        for (var kind : new TreeMap<>(listener.aligner.kinds()).entrySet()) {
          body.writeUTF(kind.getKey());
          write(body, kind.getValue().mean);
          write(body, kind.getValue().variance);
          body.writeFloat(kind.getValue().length);
        }
        write(body, listener.scorer.weights);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  static Listener decode(String name, InputStream file) {
    try (DataInputStream header = new DataInputStream(file)) {
      if (header.readInt() != MAGIC) {
        throw new SandhiException(name + ": not a voice model");
      }
      int version = header.readInt();
      if (version != VERSION) {
        throw new SandhiException(name + ": has format " + version + "; expected " + VERSION);
      }
      header.readUTF();
      // Reading to the end checks the sum before any number is believed.
      byte[] checked = new GZIPInputStream(header).readAllBytes();
      DataInputStream body = new DataInputStream(new ByteArrayInputStream(checked));
      Map<String, Gaussian> kinds = new HashMap<>();
      for (int left = body.readInt(); left > 0; left--) {
        kinds.put(body.readUTF(), new Gaussian(floats(body), floats(body), body.readFloat()));
      }
      return new Listener(new Aligner(kinds), new Scorer(floats(body)));
    } catch (IOException e) {
      throw new SandhiException(name + ": the voice model is damaged", e);
    }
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
