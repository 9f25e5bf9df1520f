package org.accentsandhi.internal.voice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Kana;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Forms;

/** Ranks the accent types of a recorded word from its sound and its reading alone. Thread-safe. */
public final class Listener {
  private static final int MOST_MORAE = 30;
  private static final double SLOWEST_MORA = 0.6;
  private static final double FASTEST_MORA = 0.04;

  /** A word may have this many morae without voice at its ends, as シツ…ス. */
  private static final int WHISPERED = 3;

  final Aligner aligner;
  final Scorer scorer;

  private static final class Holder {
    static final Listener BUNDLED = VoiceModelFile.load(null);
  }

  Listener(Aligner aligner, Scorer scorer) {
    this.aligner = aligner;
    this.scorer = scorer;
  }

  public static Listener bundled() {
    return Holder.BUNDLED;
  }

  /** With a model that {@link VoiceTrainer} wrote. */
  public static Listener load(Path model) {
    return VoiceModelFile.load(model);
  }

  /**
   * Hears one word.
   *
   * @param reading the word's kana in either script, without the particle
   * @param withParticle whether が was said after the word, which tells flat from final accent
   * @throws SandhiException if the reading is not kana, or no such word can be in the recording
   */
  public Hearing hear(Recording recording, String reading, boolean withParticle) {
    List<Sound> word = morae(reading);
    List<Sound> said = new ArrayList<>(word);
    if (withParticle) {
      said.addAll(Sound.split("ガ"));
    }
    Speech speech = Speech.find(recording);
    requireFit(recording, speech, said.size());
    return hear(recording, aligner.align(speech, List.copyOf(said)), word.size());
  }

  Hearing hear(Recording recording, Utterance utterance, int wordMorae) {
    int[] types = Contour.types(utterance.morae);
    double[] probabilities = scorer.probabilities(Contour.of(utterance).features());
    boolean mayBeFinal =
        utterance.morae.size() == wordMorae && !utterance.morae.get(wordMorae - 1).isSpecial();
    List<Hearing.Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      OptionalInt twin =
          types[i] == 0 && mayBeFinal ? OptionalInt.of(wordMorae) : OptionalInt.empty();
      candidates.add(new Hearing.Candidate(types[i], probabilities[i], twin));
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.probability()));
    return new Hearing(recording, utterance, wordMorae, List.copyOf(candidates));
  }

  static void requireFit(Recording recording, Speech speech, int morae) {
    double seconds = speech.voicedSeconds;
    boolean tooLong = seconds > SLOWEST_MORA * (morae + 1);
    if (tooLong || seconds < FASTEST_MORA * (morae - WHISPERED)) {
      throw recording.error(
          String.format(
              Locale.ROOT,
              "has %.2f s of voice, too %s for %d mora%s; check the reading, and say the word once",
              seconds,
              tooLong ? "long" : "short",
              morae,
              morae == 1 ? "" : "e"));
    }
  }

  private static List<Sound> morae(String reading) {
    String kana = Forms.normal(reading).strip();
    if (!Kana.isKana(kana)) {
      throw new SandhiException("the reading is \"" + reading + "\", but takes kana, as ニホンゴ");
    }
    List<Sound> morae = Sound.split(Kana.toKatakana(kana));
    if (morae.size() > MOST_MORAE) {
      throw new SandhiException(
          "the reading has " + morae.size() + " morae, over the limit of " + MOST_MORAE);
    }
    return morae;
  }
}
