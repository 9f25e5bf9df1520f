package org.accentsandhi.internal.voice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;

/** Ranks the accent types of a recorded word from its sound and its reading alone. Thread-safe. */
public final class Listener {
  private Listener() {}

  public static Listener bundled() {
    return new Listener();
  }

  /**
   * Hears one word.
   *
   * @param reading the word's kana in either script, without the particle
   * @param withParticle whether が was said after the word, which tells flat from final accent
   * @throws SandhiException if the reading is not kana, or no such word can be in the recording
   */
  public Hearing hear(Recording recording, String reading, boolean withParticle) {
    if (!Kana.isKana(reading)) {
      throw new SandhiException("the reading is \"" + reading + "\", but takes kana, as ニホンゴ");
    }
    List<Sound> morae = Sound.split(Kana.toKatakana(reading) + (withParticle ? "ガ" : ""));
    int count = morae.size();
    Speech speech = Speech.find(recording);
    double[] pitch = speech.pitch();
    int[] voiced =
        IntStream.range(0, pitch.length).filter(t -> Double.isFinite(pitch[t])).toArray();
    int length = Math.max(count, voiced[voiced.length - 1] - voiced[0]);
    int[] starts =
        IntStream.rangeClosed(0, count).map(i -> voiced[0] + i * length / count).toArray();
    Utterance utterance = new Utterance(speech, morae, starts, starts);
    Map<Integer, Double> fits = new TreeMap<>();
    for (int nucleus = 0; nucleus < count; nucleus++) {
      if (nucleus == 0 || !morae.get(nucleus - 1).isSpecial()) {
        double[] sung = Melody.CLEAR.sing(utterance, nucleus);
        fits.put(
            nucleus,
            Math.exp(
                -Arrays.stream(voiced)
                    .mapToDouble(t -> Math.abs(sung[t] - pitch[t]))
                    .average()
                    .orElseThrow()));
      }
    }
    double sum = fits.values().stream().mapToDouble(fit -> fit).sum();
    OptionalInt twin =
        withParticle || morae.get(count - 1).isSpecial()
            ? OptionalInt.empty()
            : OptionalInt.of(count);
    return new Hearing(
        recording,
        utterance,
        withParticle ? count - 1 : count,
        fits.entrySet().stream()
            .map(
                fit ->
                    new Hearing.Candidate(
                        fit.getKey(),
                        fit.getValue() / sum,
                        fit.getKey() == 0 ? twin : OptionalInt.empty()))
            .sorted(Comparator.comparingDouble(candidate -> -candidate.probability()))
            .toList());
  }
}
