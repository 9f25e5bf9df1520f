package org.accentsandhi.internal.voice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.accentsandhi.internal.phonology.Sound;

/** A formant synthesiser of na, ma and ga morae, which shares nothing with the re-pitcher. */
public final class Sung {
  private static final Map<Character, List<Integer>> FORMANTS =
      Map.of(
          'a',
          List.of(800, 1250, 2600),
          'i',
          List.of(300, 2300, 3000),
          'u',
          List.of(340, 1300, 2400),
          'e',
          List.of(480, 2000, 2600),
          'o',
          List.of(480, 820, 2600),
          'n',
          List.of(250, 1400, 2500));

  private Sung() {}

  /** The word with 0.3 s of silence around it. Each H or L of the tones is a mora's pitch. */
  public static float[] word(String kana, String tones, double hertz, double mora, int rate) {
    List<Sound> morae = Sound.split(kana);
    int margin = (int) (0.3 * rate);
    int length = (int) (morae.size() * mora * rate);
    float[] out = new float[length + 2 * margin];
    double[][] memory = new double[3][2];
    double pitch = tones.charAt(0) == 'H' ? 6 : 0;
    double phase = 0;
    double loudness = 0;
    for (int i = 0; i < length; i++) {
      double position = i / (mora * rate);
      Sound sound = morae.get((int) position);
      boolean closed = sound.isSpecial() || (!sound.consonant().isEmpty() && position % 1 < 0.35);
      pitch += ((tones.charAt((int) position) == 'H' ? 6 : 0) - pitch) / (0.035 * rate);
      phase += hertz * Math.pow(2, (pitch - 0.2 * position) / 12) / rate;
      double sample = 1 - 2 * (phase % 1);
      for (int f = 0; f < 3; f++) {
        double radius = Math.exp(-Math.PI * (90 + 40 * f) / rate);
        double turn =
            2
                * radius
                * Math.cos(2 * Math.PI * FORMANTS.get(closed ? 'n' : sound.vowel()).get(f) / rate);
        sample =
            (1 - turn + radius * radius) * sample
                + turn * memory[f][0]
                - radius * radius * memory[f][1];
        memory[f][1] = memory[f][0];
        memory[f][0] = sample;
      }
      loudness += ((i > length - 0.03 * rate ? 0 : closed ? 0.3 : 1) - loudness) / (0.008 * rate);
      out[margin + i] = (float) (sample * loudness);
    }
    float peak = Signals.peak(out);
    for (int i = 0; i < out.length; i++) {
      out[i] *= 0.5f / peak;
    }
    return out;
  }

  /** A plain WAV file of the word. */
  public static byte[] wav(String kana, String tones) {
    return wav(word(kana, tones, 120, 0.16, 16000), 16000, 1, 16, 1);
  }

  /** A WAV file with an odd-sized chunk before the sound. Coding 1 is PCM and 3 is float. */
  static byte[] wav(float[] samples, int rate, int channels, int bits, int coding) {
    boolean extensible = bits == 24;
    int size = samples.length * channels * bits / 8;
    ByteBuffer out =
        ByteBuffer.allocate(size + (extensible ? 80 : 56)).order(ByteOrder.LITTLE_ENDIAN);
    out.put("RIFF".getBytes(UTF_8)).putInt(out.capacity() - 8).put("WAVEfmt ".getBytes(UTF_8));
    out.putInt(extensible ? 40 : 16)
        .putShort((short) (extensible ? 0xFFFE : coding))
        .putShort((short) channels);
    out.putInt(rate)
        .putInt(rate * channels * bits / 8)
        .putShort((short) (channels * bits / 8))
        .putShort((short) bits);
    if (extensible) {
      out.putShort((short) 22).putShort((short) bits).putInt(0).putInt(coding).put(new byte[12]);
    }
    out.put("JUNK".getBytes(UTF_8)).putInt(3).putInt(0).put("data".getBytes(UTF_8)).putInt(size);
    for (int i = 0; i < samples.length * channels; i++) {
      double sample = samples[i / channels];
      long value =
          coding != 3
              ? Math.round(sample * (1L << (bits - 1))) + (bits == 8 ? 128 : 0)
              : bits == 32 ? Float.floatToIntBits((float) sample) : Double.doubleToLongBits(sample);
      for (int shift = 0; shift < bits; shift += 8) {
        out.put((byte) (value >> shift));
      }
    }
    return out.array();
  }
}
