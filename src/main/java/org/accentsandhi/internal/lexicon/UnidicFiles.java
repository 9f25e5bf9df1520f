package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import com.atilika.kuromoji.util.ResourceResolver;
import com.atilika.kuromoji.util.SimpleResourceResolver;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.ObjIntConsumer;

/** Reads the arrays in Kuromoji's jar straight into Java's, which are faster than its buffers. */
final class UnidicFiles {
  static final ResourceResolver RESOLVER = new SimpleResourceResolver(Tokenizer.class);

  private static final int CHUNK_BYTES = 1 << 16;

  private UnidicFiles() {}

  static DataInputStream open(String name) throws IOException {
    return new DataInputStream(RESOLVER.resolve(name));
  }

  static int[] ints(DataInputStream in, int count) throws IOException {
    int[] values = new int[count];
    read(
        in,
        count,
        Integer.BYTES,
        (chunk, at) -> chunk.asIntBuffer().get(values, at, chunk.limit() / Integer.BYTES));
    return values;
  }

  static short[] shorts(DataInputStream in, int count) throws IOException {
    short[] values = new short[count];
    read(
        in,
        count,
        Short.BYTES,
        (chunk, at) -> chunk.asShortBuffer().get(values, at, chunk.limit() / Short.BYTES));
    return values;
  }

  private static void read(
      DataInputStream in, int count, int width, ObjIntConsumer<ByteBuffer> store)
      throws IOException {
    byte[] chunk = new byte[CHUNK_BYTES];
    for (int at = 0; at < count; at += CHUNK_BYTES / width) {
      int length = Math.min(CHUNK_BYTES, (count - at) * width);
      in.readFully(chunk, 0, length);
      store.accept(ByteBuffer.wrap(chunk, 0, length), at);
    }
  }
}
