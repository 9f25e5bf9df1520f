package org.accentsandhi.internal.voice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.accentsandhi.SandhiException;

/**
 * Reads and writes RIFF WAVE. The JDK's reader would not do: it does not say what is wrong with a
 * file, and it believes the length 0 that a recorder leaves when it writes to a pipe.
 */
final class Wav {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final String ADVICE = "; save it as WAV, in PCM of 8 to 32 bits or float";

  private record Layout(int coding, int channels, int rate, int width) {}

  private Wav() {}

  static Recording decode(byte[] file, String name) {
    if (file.length > Recording.MOST_BYTES) {
      throw new SandhiException(name + ": is over the limit of 20 MB; record one word");
    }
    if (file.length == 0) {
      throw new SandhiException(name + ": is empty");
    }
    if (!(has(file, 0, "RIFF") || has(file, 0, "RF64")) || !has(file, 8, "WAVE")) {
      throw new SandhiException(name + ": is not a WAV file" + ADVICE);
    }
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    Layout layout = null;
    for (int at = 12; at + 8 <= file.length; ) {
      int rest = file.length - at - 8;
      int size = (int) Math.min(Integer.toUnsignedLong(in.getInt(at + 4)), rest);
      if (has(file, at, "fmt ") && size >= 16) {
        layout = layout(in.slice(at + 8, size).order(in.order()), name);
      } else if (has(file, at, "data") && layout != null) {
        return mix(in.slice(at + 8, size == 0 ? rest : size).order(in.order()), layout, name);
      }
      at += 8 + size + size % 2;
    }
    throw new SandhiException(name + ": is a damaged WAV file: it ends before its sound begins");
  }

  static byte[] encode(Recording sound) {
    int size = 2 * sound.samples.length;
    ByteBuffer out = ByteBuffer.allocate(44 + size).order(ByteOrder.LITTLE_ENDIAN);
    out.put("RIFF".getBytes(UTF_8)).putInt(36 + size).put("WAVEfmt ".getBytes(UTF_8)).putInt(16);
    out.putShort((short) PCM).putShort((short) 1).putInt(sound.rate).putInt(2 * sound.rate);
    out.putShort((short) 2).putShort((short) 16).put("data".getBytes(UTF_8)).putInt(size);
    for (float sample : sound.samples) {
      out.putShort((short) Math.max(-32768, Math.min(32767, Math.round(sample * 32768))));
    }
    return out.array();
  }

  private static Layout layout(ByteBuffer format, String name) {
    int tag = format.getChar(0);
    int coding = tag == EXTENSIBLE && format.limit() >= 26 ? format.getChar(24) : tag;
    int channels = format.getChar(2);
    int rate = format.getInt(4);
    int width = (format.getChar(14) + 7) / 8;
    if (!(coding == PCM && width >= 1 && width <= 4)
        && !(coding == FLOAT && (width == 4 || width == 8))) {
      throw new SandhiException(
          name
              + ": has WAV coding "
              + coding
              + " with "
              + (int) format.getChar(14)
              + " bits, which cannot be read"
              + ADVICE);
    }
    if (rate < 8000 || rate > 96000) {
      throw new SandhiException(
          name + ": is sampled at " + rate + " Hz, but 8 to 96 kHz is needed");
    }
    if (channels == 0) {
      throw new SandhiException(name + ": is a damaged WAV file: it has no channel");
    }
    // Some recorders keep 24 bits in four bytes, which only the block's size tells.
    boolean padded = width == 3 && format.getChar(12) == 4 * channels;
    return new Layout(coding, channels, rate, padded ? 4 : width);
  }

  /** The mean of the channels, or the first where they cancel, as with a miswired microphone. */
  private static Recording mix(ByteBuffer data, Layout layout, String name) {
    int length = data.limit() / (layout.width * layout.channels);
    if (length > Recording.MOST_SECONDS * layout.rate) {
      throw new SandhiException(
          String.format(
              Locale.ROOT,
              "%s: lasts %.1f s, over the limit of %d s; record one word",
              name,
              (double) length / layout.rate,
              Recording.MOST_SECONDS));
    }
    float[] mean = new float[length];
    float[] first = new float[length];
    for (int i = 0; i < length * layout.channels; i++) {
      float sample = sample(data, i * layout.width, layout);
      if (!Float.isFinite(sample)) {
        throw new SandhiException(name + ": is a damaged WAV file: a sample is not a number");
      }
      mean[i / layout.channels] += sample / layout.channels;
      if (i % layout.channels == 0) {
        first[i / layout.channels] = sample;
      }
    }
    boolean cancels = Signals.peak(mean) < Signals.peak(first) / (2 * layout.channels);
    float[] mono = cancels ? first : mean;
    float peak = Signals.peak(mono);
    for (int i = 0; peak > 1 && i < length; i++) {
      mono[i] /= peak;
    }
    return new Recording(name, layout.rate, mono);
  }

  private static float sample(ByteBuffer data, int at, Layout layout) {
    if (layout.coding == FLOAT) {
      return layout.width == 4 ? data.getFloat(at) : (float) data.getDouble(at);
    }
    return switch (layout.width) {
      case 1 -> (Byte.toUnsignedInt(data.get(at)) - 128) / 0x1p7f;
      case 2 -> data.getShort(at) / 0x1p15f;
      case 3 -> (data.get(at + 2) << 16 | data.getChar(at)) / 0x1p23f;
      default -> data.getInt(at) / 0x1p31f;
    };
  }

  private static boolean has(byte[] file, int at, String tag) {
    return at + 4 <= file.length
        && new String(file, at, 4, StandardCharsets.ISO_8859_1).equals(tag);
  }
}
