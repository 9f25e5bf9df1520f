package org.accentsandhi.internal.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A payload for an {@link Envelope}: the training data's credits, as {@link
 * DataOutputStream#writeUTF} writes them, then a body as a gzip stream.
 */
public final class ZippedPayload {
  private ZippedPayload() {}

  public static Envelope.Payload of(String credits, Envelope.Payload body) {
    return out -> {
      ByteArrayOutputStream zipped = new ByteArrayOutputStream();
      try (DataOutputStream plain = new DataOutputStream(new GZIPOutputStream(zipped))) {
        body.write(plain);
      }
      out.writeUTF(credits);
      zipped.writeTo(out);
    };
  }

  public static byte[] body(ByteBuffer payload) throws IOException {
    DataInputStream in =
        new DataInputStream(
            new ByteArrayInputStream(payload.array(), payload.arrayOffset(), payload.limit()));
    in.readUTF();
    try (InputStream plain = new GZIPInputStream(in)) {
      return plain.readAllBytes();
    }
  }
}
