package org.accentsandhi.internal.voice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.accentsandhi.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListenerTest {
  private static Hearing hear(float[] samples, String reading, boolean withParticle) {
    return Listener.bundled().hear(new Recording("a.wav", 16000, samples), reading, withParticle);
  }

  private static Hearing hear(String kana, String tones) {
    return hear(Sung.word(kana, tones, 120, 0.16, 16000), kana, false);
  }

  @ParameterizedTest
  @CsvSource({
    "アメ,HL,1",
    "アメ,LH,0",
    "ナマニ,LHL,2",
    "ノミモノ,LHLL,2",
    "ノミモノ,LHHL,3",
    "ノミモノ,LHHH,0",
    "ミナミノウミ,LHHHLL,4"
  })
  void hearsTheTypeInAnyVoiceAndAtAnyPace(String kana, String tones, int type) {
    for (double[] voice : new double[][] {{80, 0.22}, {130, 0.11}, {210, 0.16}, {330, 0.3}}) {
      assertThat(
              hear(Sung.word(kana, tones, voice[0], voice[1], 16000), kana, false)
                  .candidates()
                  .get(0)
                  .nucleus())
          .as(Arrays.toString(voice))
          .isEqualTo(type);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0.01, 0", "1, 0.01"})
  void findsTheWordInALongRecordingWithAClick(float gain, float noise) {
    float[] word = Sung.word("ナミマ", "LHL", 120, 0.16, 16000);
    float[] samples = new float[6 * 16000];
    System.arraycopy(word, 0, samples, 3 * 16000, word.length);
    Random random = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = 0.05f + gain * samples[i] + noise * (float) random.nextGaussian();
    }
    samples[8000] = 1;
    Hearing hearing = hear(samples, "なみま", false);
    assertThat(hearing.candidates().get(0).nucleus()).isEqualTo(2);
    for (int i = 0; i < 3; i++) {
      assertThat(hearing.morae().get(i).start()).isCloseTo(3.3 + 0.16 * i, within(0.05));
    }
    assertThat(hearing.curve().stream().filter(point -> Math.abs(point.time() - 3.4) < 0.03))
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.hertz()).isCloseTo(119, within(2.0)));
  }

  @Test
  void offersNoSpecialMoraAndFlatForFinal() {
    List<Hearing.Candidate> candidates = hear("ミンナ", "LHH").candidates();
    assertThat(candidates).extracting(Hearing.Candidate::nucleus).containsExactly(0, 1);
    assertThat(candidates.get(0).soundsLike()).hasValue(3);
    assertThat(candidates.get(0).probability() + candidates.get(1).probability())
        .isCloseTo(1, within(1e-9));
    assertThat(hear("ナニン", "LHH").candidates())
        .allMatch(candidate -> candidate.soundsLike().isEmpty());
    assertThat(hear("ナ", "H").candidates())
        .containsExactly(new Hearing.Candidate(0, 1, OptionalInt.of(1)));
  }

  @ParameterizedTest
  @CsvSource({"ヤマ,LHL,2", "ヤマ,LHH,0", "ヤマ,HLL,1", "ナ,HL,1", "ナ,LH,0"})
  void theParticleTellsFinalFromFlat(String kana, String tones, int type) {
    Hearing.Candidate first =
        hear(Sung.word(kana + "ガ", tones, 120, 0.16, 16000), kana, true).candidates().get(0);
    assertThat(first.nucleus()).isEqualTo(type);
    assertThat(first.soundsLike()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aRepitchedWordIsHeardAsIntended(int type) {
    Recording other = hear("ノミモノ", "LHLL").repitched(type);
    assertThat(Listener.bundled().hear(other, "ノミモノ", false).candidates().get(0).nucleus())
        .isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0,is silent",
    "0.2,0,0,no voice",
    "0.05,0.9,0,no voice",
    "0.01,0.999,0,no voice",
    "0,0,0.3,no voice"
  })
  void refusesWhatHasNoVoice(double noise, double rumble, double tone, String message) {
    float[] samples = new float[5 * 16000];
    Random random = new Random(2);
    for (int i = 1; i < samples.length; i++) {
      samples[i] =
          (float)
              (noise * random.nextGaussian() + rumble * samples[i - 1] + tone * Math.sin(i / 10.0));
    }
    assertThatThrownBy(() -> hear(samples, "アメ", false)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"雨,1,takes kana", "ア,1,too long for 1 mora", "アイウエオ,7,limit of 30"})
  void refusesAReadingThatCannotBeTheWord(String kana, int times, String message) {
    float[] samples = Sung.word("ノミモノ", "LHLL", 120, 0.4, 16000);
    assertThatThrownBy(() -> hear(samples, kana.repeat(times), false))
        .hasMessageContaining(message);
  }

  /** The file's weights are random, so its answer moves with any change to the features. */
  @Test
  void aFileOfVersion1HearsAsItDid(@TempDir Path folder) throws IOException {
    Listener stored = Listener.load(Path.of("tests-data/models/voice-1.model"));
    Listener copy = Listener.load(Files.write(folder.resolve("m"), VoiceModelFile.encode(stored)));
    Recording word = new Recording("a.wav", 16000, Sung.word("ノミモノ", "LHLL", 120, 0.16, 16000));
    for (Listener listener : List.of(stored, copy)) {
      Hearing.Candidate best = listener.hear(word, "ノミモノ", false).candidates().get(0);
      assertThat(best.nucleus()).isEqualTo(1);
      assertThat(best.probability()).isCloseTo(0.307, within(0.005));
    }
  }

  @Test
  void meetsItsTargetOnUnseenRecordings() {
    Path dev = Shared.DATA.resolve("voice/dev.tsv");
    assumeTrue(Files.exists(dev), "skipped: the public recordings are absent");
    List<Clip> clips = Clip.read(dev, null);
    Listener listener = Listener.bundled();
    long right =
        clips.stream()
            .filter(
                clip ->
                    listener
                            .hear(
                                clip.recording(),
                                listener.aligner.align(clip.speech(), clip.morae()),
                                clip.morae().size())
                            .candidates()
                            .get(0)
                            .nucleus()
                        == clip.nucleus())
            .count();
    assertThat((double) right / clips.size()).isGreaterThanOrEqualTo(0.85);
  }
}
