package org.accentsandhi.internal.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A synthetic voice that hums one pitch for each mora, with silence before and after. */
final class HummedWord {
  private static final int RATE = 16_000;
  private static final int MORA = RATE * 16 / 100;
  private static final int SILENCE = RATE * 6 / 10;
  private static final int HARMONICS = 12;

  private HummedWord() {}

  static byte[] wav(double... hertz) {
    int length = MORA * hertz.length;
    ByteBuffer pcm = ByteBuffer.allocate(2 * (length + 2 * SILENCE)).order(ByteOrder.LITTLE_ENDIAN);
    double pitch = hertz[0];
    double phase = 0;
    for (int i = 0; i < length; i++) {
      pitch += (hertz[i / MORA] - pitch) / (0.03 * RATE);
      phase += 2 * Math.PI * pitch / RATE;
      double sample = 0;
      for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
        sample += Math.sin(harmonic * phase) / harmonic;
      }
      // Each mora opens weakly, as if on a nasal.
      double loudness = Math.min(1, 0.3 + 2 * Math.sin(Math.PI * (i % MORA) / MORA));
      pcm.putShort(2 * (SILENCE + i), (short) (8000 * loudness * sample));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (AudioInputStream sound =
        new AudioInputStream(
            new ByteArrayInputStream(pcm.array()),
            new AudioFormat(RATE, 16, 1, true, false),
            pcm.capacity() / 2)) {
      AudioSystem.write(sound, AudioFileFormat.Type.WAVE, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }
}
