package org.accentsandhi.internal.voice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
  @ParameterizedTest
  @CsvSource({
    "8000,1,8,1",
    "11025,2,16,1",
    "44100,2,24,1",
    "48000,1,32,1",
    "96000,2,32,3",
    "22050,1,64,3"
  })
  void readsWhatRecordersSave(int rate, int channels, int bits, int coding) {
    float[] samples = Sung.word("ナミマ", "LHL", 150, 0.15, rate);
    Recording read = Recording.read(Sung.wav(samples, rate, channels, bits, coding), "a.wav");
    assertThat(read.samples).containsExactly(samples, within(bits == 8 ? 0.005f : 0.0001f));
    assertThat(Recording.read(read.toWav(), "b.wav").samples)
        .containsExactly(read.samples, within(0.0001f));
    assertThat(Listener.bundled().hear(read, "ナミマ", false).candidates().get(0).nucleus())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(bytes = {0, -1})
  void readsAFileWhoseLengthWasNeverFilledIn(byte filler) {
    byte[] wav = Sung.wav("ナミ", "HL");
    float[] expected = Recording.read(wav, "a.wav").samples;
    Arrays.fill(wav, 52, 56, filler);
    assertThat(Recording.read(wav, "a.wav").samples).isEqualTo(expected);
  }

  static Stream<Object[]> faults() {
    return Stream.of(
        new Object[] {"is empty", new byte[0]},
        new Object[] {"not a WAV", "ID3 and then an MP3".getBytes(UTF_8)},
        new Object[] {"damaged", Arrays.copyOf(Sung.wav("ナ", "H"), 30)},
        new Object[] {"coding 2", Sung.wav(new float[9], 8000, 1, 8, 2)},
        new Object[] {"8 to 96 kHz", Sung.wav(new float[9], 4000, 1, 16, 1)},
        new Object[] {"not a number", Sung.wav(new float[] {Float.NaN}, 8000, 1, 32, 3)},
        new Object[] {"limit of 30 s", Sung.wav(new float[31 * 8000], 8000, 1, 8, 1)},
        new Object[] {"limit of 20 MB", new byte[Recording.MOST_BYTES + 1]});
  }

  @ParameterizedTest(name = "{0}")
  @org.junit.jupiter.params.provider.MethodSource("faults")
  void namesTheFault(String message, byte[] wav) {
    assertThatThrownBy(() -> Recording.read(wav, "a.wav"))
        .isInstanceOf(SandhiException.class)
        .hasMessageStartingWith("a.wav: ")
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedHeaderIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(7);
    byte[] whole = Sung.wav(new float[50], 8000, 2, 24, 1);
    for (int i = 0; i < 3000; i++) {
      byte[] wav = whole.clone();
      wav[random.nextInt(80)] = (byte) random.nextInt();
      try {
        assertThat(
                Recording.read(Arrays.copyOf(wav, random.nextInt(wav.length)), "a.wav").seconds())
            .isLessThan(1);
      } catch (SandhiException refused) {
        assertThat(refused).hasMessageStartingWith("a.wav: ");
      }
    }
  }
}
