package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.accentsandhi.internal.phonology.Sound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtsTest {
  private static final Pattern LABEL =
      Pattern.compile(".*?-(\\w+)\\+.*/A:(-?\\d+)\\+\\d+\\+(\\d+)/.*/F:\\d+_\\d+#(\\d).*");

  @Test
  void labelsPhrasesPausesAndQuestions() {
    assertThat(labels(Format.KANA.parse("ア'/_キオ'、ン'？")).lines())
        .containsExactly(
            "xx^xx-sil+a=k/A:xx+xx+xx/E:xx_xx!xx_xx-xx/F:xx_xx#xx_xx@xx_xx|xx_xx/G:1_1%0_xx_xx/H:xx_xx/I:xx-xx@xx+xx&xx-xx|xx+xx/J:2_3/K:2+3-4",
            "xx^sil-a+k=I/A:0+1+1/E:xx_xx!xx_xx-xx/F:1_1#0_xx@1_2|1_3/G:2_2%0_xx_1/H:xx_xx/I:2-3@1+2&1-3|1+4/J:1_1/K:2+3-4",
            "sil^a-k+I=o/A:-1+1+2/E:1_1!0_xx-1/F:2_2#0_xx@2_1|2_2/G:1_1%1_xx_0/H:xx_xx/I:2-3@1+2&1-3|1+4/J:1_1/K:2+3-4",
            "a^k-I+o=pau/A:-1+1+2/E:1_1!0_xx-1/F:2_2#0_xx@2_1|2_2/G:1_1%1_xx_0/H:xx_xx/I:2-3@1+2&1-3|1+4/J:1_1/K:2+3-4",
            "k^I-o+pau=N/A:0+2+1/E:1_1!0_xx-1/F:2_2#0_xx@2_1|2_2/G:1_1%1_xx_0/H:xx_xx/I:2-3@1+2&1-3|1+4/J:1_1/K:2+3-4",
            "I^o-pau+N=sil/A:xx+xx+xx/E:2_2!0_xx-xx/F:xx_xx#xx_xx@xx_xx|xx_xx/G:1_1%1_xx_xx/H:2_3/I:xx-xx@xx+xx&xx-xx|xx+xx/J:1_1/K:2+3-4",
            "o^pau-N+sil=xx/A:0+1+1/E:2_2!0_xx-0/F:1_1#1_xx@1_1|1_1/G:xx_xx%xx_xx_xx/H:2_3/I:1-1@2+1&3-1|4+1/J:xx_xx/K:2+3-4",
            "pau^N-sil+xx=xx/A:xx+xx+xx/E:1_1!1_xx-xx/F:xx_xx#xx_xx@xx_xx|xx_xx/G:xx_xx%xx_xx_xx/H:1_1/I:xx-xx@xx+xx&xx-xx|xx+xx/J:xx_xx/K:2+3-4");
  }

  @Test
  void valuesStopAtOpenJtalksLimits() {
    Analysis analysis = Format.PROSODY.parse("ア".repeat(120) + "#ア".repeat(60) + "_ア".repeat(30));
    assertThat(labels(analysis).lines().skip(1).findFirst())
        .contains(
            "xx^sil-a+a=a/A:-49+1+49/E:xx_xx!xx_xx-xx/F:49_49#0_xx@1_49|1_99/G:1_1%0_xx_1/H:xx_xx/I:49-99@1+19&1-49|1+199/J:1_1/K:19+49-199");
  }

  /** Takes over Open JTalk's analysis of each sentence, so that every label can be compared. */
  @Test
  void labelsEqualOpenJtalksForTheSameAnalysis() throws IOException {
    Path file = Shared.DATA.resolve("peer/open-jtalk-labels.txt");
    assumeTrue(Files.exists(file), "skipped: there is no " + file);
    assertThat(Files.readString(file).strip().split("\n\n"))
        .hasSize(5)
        .allSatisfy(
            theirs ->
                assertThat(labels(Format.KANA.parse(kana(theirs))))
                    .isEqualTo(withoutWords(theirs)));
  }

  @Test
  void htsEngineSpeaksOurLabels(@TempDir Path folder) throws Exception {
    Path voice = Shared.DATA.resolve("hts/mei_normal.htsvoice");
    assumeTrue(Files.exists(voice), "skipped: there is no voice " + voice);
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "hts_engine"))),
        "skipped: hts_engine is not installed");
    Analysis sentence = Shared.RULES.analyze("音声合成を、勉強していますか？");
    speak(sentence, voice, folder);
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(folder.resolve("wav").toFile())) {
      assertThat(audio.getFrameLength() / audio.getFormat().getFrameRate()).isBetween(2f, 6f);
    }
    assertThat(fall(speak(Shared.RULES.analyze("雨が"), voice, folder)))
        .isGreaterThan(fall(speak(Shared.RULES.analyze("飴が"), voice, folder)) + 1);
  }

  /** Returns the log F0 of the voiced frames. */
  private static double[] speak(Analysis analysis, Path voice, Path folder) throws Exception {
    Files.writeString(folder.resolve("lab"), Format.HTS.render(analysis) + "\n\n");
    Process engine =
        new ProcessBuilder(
                "hts_engine",
                "-m",
                voice.toAbsolutePath().toString(),
                "-ow",
                "wav",
                "-of",
                "f0",
                "lab")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(engine.getInputStream().readAllBytes()).asString().isEmpty();
    assertThat(engine.waitFor()).isZero();
    FloatBuffer frames =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("f0")))
            .order(ByteOrder.nativeOrder())
            .asFloatBuffer();
    return IntStream.range(0, frames.limit())
        .mapToDouble(frames::get)
        .filter(f0 -> f0 > 0)
        .toArray();
  }

  /** How far the first third lies above the last. */
  private static double fall(double[] f0) {
    return IntStream.range(0, f0.length / 3).mapToDouble(i -> f0[i] - f0[f0.length - 1 - i]).sum();
  }

  private static String kana(String labels) {
    Map<String, String> spellings = new HashMap<>(Map.of("N", "ン", "cl", "ッ"));
    for (char letter = 'ァ'; letter <= 'ヴ'; letter++) {
      for (String small : List.of("", "ャ", "ュ", "ョ", "ィ")) {
        Sound sound = Sound.split(letter + small).get(0);
        if (!"ァィゥェォャュョヮ".contains(sound.text())) {
          spellings.putIfAbsent(sound.consonant() + sound.vowel(), sound.text());
        }
      }
    }
    StringBuilder kana = new StringBuilder();
    String sound = "";
    for (String line : labels.lines().toList()) {
      Matcher label = LABEL.matcher(line);
      if (!label.matches()) {
        kana.append(line.contains("-pau+") ? "、" : "");
        continue;
      }
      boolean devoiced = label.group(1).matches("[AIUEO]");
      sound += devoiced ? label.group(1).toLowerCase(Locale.ROOT) : label.group(1);
      if (spellings.containsKey(sound)) {
        kana.append(devoiced ? "_" : "")
            .append(spellings.get(sound))
            .append(label.group(2).equals("0") ? "'" : "");
        kana.append(!label.group(3).equals("1") ? "" : label.group(4).equals("1") ? "？/" : "/");
        sound = "";
      }
    }
    return kana.toString().replaceAll("/(、|$)", "$1");
  }

  private static String labels(Analysis analysis) {
    return withoutWords(Format.HTS.render(analysis));
  }

  private static String withoutWords(String labels) {
    return labels.replaceAll("/B:.*/E:", "/E:");
  }
}
