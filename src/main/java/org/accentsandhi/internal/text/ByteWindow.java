package org.accentsandhi.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream's next bytes, which can be looked at without waiting for more than is asked for. */
final class ByteWindow {
  /** The most bytes that a sample holds. */
  static final int SIZE = 1 << 16;

  private final InputStream in;
  private byte[] bytes = new byte[SIZE];
  private int start;
  private int end;
  private boolean ended;
  private long taken;

  ByteWindow(InputStream in) {
    this.in = in;
  }

  /** Whether so many bytes are left; runs {@code onPause} before waiting for them. */
  boolean has(int count, Runnable onPause) throws IOException {
    while (end - start < count && !ended) {
      if (in.available() == 0) {
        onPause.run();
      }
      read();
    }
    return end - start >= count;
  }

  int at(int offset) {
    return bytes[start + offset] & 0xFF;
  }

  /** Whether the bytes that have already come go on with these. */
  boolean holds(int offset, byte[] expected) {
    int from = start + offset;
    return from + expected.length <= end
        && Arrays.equals(bytes, from, from + expected.length, expected, 0, expected.length);
  }

  /** The bytes from an offset on, as far as they can be had without waiting. */
  byte[] sample(int offset) throws IOException {
    while (end - start < offset + SIZE && !ended && in.available() > 0) {
      read();
    }
    return Arrays.copyOfRange(bytes, start + offset, Math.min(end, start + offset + SIZE));
  }

  byte[] peek(int count) {
    return Arrays.copyOfRange(bytes, start, start + count);
  }

  void skip(int count) {
    start += count;
    taken += count;
  }

  /** How many bytes have been skipped. */
  long taken() {
    return taken;
  }

  private void read() throws IOException {
    if (end == bytes.length) {
      bytes = Arrays.copyOfRange(bytes, start, start + Math.max(SIZE, 2 * (end - start)));
      end -= start;
      start = 0;
    }
    int count = in.read(bytes, end, bytes.length - end);
    ended = count < 0;
    end += Math.max(count, 0);
  }
}
