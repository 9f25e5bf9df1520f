package org.accentsandhi.internal.voice;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;
import org.jspecify.annotations.Nullable;

/**
 * A labelled recording.
 *
 * @param nucleus 0 for flat and final accent alike
 */
record Clip(Recording recording, Speech speech, List<Sound> morae, int nucleus) {
  static List<Clip> read(Path list, @Nullable Charset encoding) {
    List<Clip> clips = new ArrayList<>();
    for (Row row : ClipList.read(list, encoding)) {
      if (row.cells().isEmpty()) {
        continue;
      }
      List<Sound> morae = Sound.split(row.katakana("reading"));
      String accent = row.require("accent");
      if (!accent.matches("[0-9]{1,2}") || Integer.parseInt(accent) > morae.size()) {
        throw row.unexpected("accent", "0 to " + morae.size());
      }
      Recording recording = ClipList.recording(list, row);
      Speech speech = Speech.find(recording);
      Listener.requireFit(recording, speech, morae.size());
      clips.add(new Clip(recording, speech, morae, Integer.parseInt(accent) % morae.size()));
    }
    if (clips.isEmpty()) {
      throw new SandhiException(list + ": lists no clip");
    }
    return clips;
  }

  /** As a larger or smaller speaker might say it, through another microphone, in a noisy room. */
  Optional<Clip> disguised(Random random) {
    int margin = random.nextBoolean() ? recording.rate / 2 : 0;
    float[] samples = new float[recording.samples.length + 2 * margin];
    System.arraycopy(recording.samples, 0, samples, margin, recording.samples.length);
    float tilt = random.nextFloat(-0.9f, 0.8f);
    for (int i = samples.length - 1; i > 0; i--) {
      samples[i] -= tilt * samples[i - 1];
    }
    double noise = Signals.peak(samples) * Math.pow(10, -random.nextDouble(28, 55) / 20);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += (float) (noise * random.nextGaussian());
    }
    Recording other =
        new Recording(
            recording.name, (int) (recording.rate * random.nextDouble(0.8, 1.3)), samples);
    try {
      return Optional.of(new Clip(other, Speech.find(other), morae, nucleus));
    } catch (SandhiException drowned) {
      return Optional.empty();
    }
  }
}
