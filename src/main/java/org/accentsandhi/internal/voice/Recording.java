package org.accentsandhi.internal.voice;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accentsandhi.SandhiException;

/** Sound in one channel, at the rate that it was recorded at. Immutable. */
public final class Recording {
  public static final int MOST_SECONDS = 30;
  public static final int MOST_BYTES = 20 * 1024 * 1024;

  final String name;
  final int rate;

  /** Full scale is 1. */
  final float[] samples;

  Recording(String name, int rate, float[] samples) {
    this.name = name;
    this.rate = rate;
    this.samples = samples;
  }

  /**
   * Decodes a WAV file's bytes.
   *
   * @param name what to call it in errors
   * @throws SandhiException if it is in another format, damaged or over a limit
   */
  public static Recording read(byte[] wav, String name) {
    return Wav.decode(wav, name);
  }

  /** As {@link #read(byte[], String)}, reading no more of the file than the limit. */
  public static Recording read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in.readNBytes(MOST_BYTES + 1), file.toString());
    } catch (IOException e) {
      String reason =
          !Files.exists(file)
              ? "no such file"
              : Files.isDirectory(file)
                  ? "is a folder, but a WAV file is needed"
                  : "cannot be read";
      throw new SandhiException(file + ": " + reason, e);
    }
  }

  /** A WAV file of 16 bits and one channel. */
  public byte[] toWav() {
    return Wav.encode(this);
  }

  public double seconds() {
    return (double) samples.length / rate;
  }

  SandhiException error(String problem) {
    return new SandhiException(name + ": " + problem);
  }
}
