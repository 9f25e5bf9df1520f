package org.accentsandhi.internal.voice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Sound;

/** Tallies where the right type stands among the candidates, with flat and final as one. */
final class VoiceReport {
  /** The data does not name its speakers, so they are told apart by their median pitch. */
  private static final double LOW_VOICE = 180;

  private final Map<String, List<Integer>> places = new TreeMap<>();

  void add(Listener listener, List<Clip> train, List<Clip> test) {
    NearestNeighbours baseline = new NearestNeighbours(train, listener.aligner);
    Random random = new Random(1);
    for (Clip clip : test) {
      Utterance utterance = listener.aligner.align(clip.speech(), clip.morae());
      Hearing hearing = listener.hear(clip.recording(), utterance, clip.morae().size());
      double pitch =
          Signals.quantile(hearing.curve().stream().mapToDouble(Hearing.Point::hertz), 0.5);
      for (String voice : List.of("", pitch < LOW_VOICE ? ", low voice" : ", high voice")) {
        count("listen" + voice, types(hearing), clip.nucleus());
        count("nearest neighbours" + voice, baseline.rank(utterance), clip.nucleus());
      }
      count(
          "listen, disguised",
          clip.disguised(random)
              .map(other -> heard(listener, other.recording(), clip))
              .orElse(List.of()),
          clip.nucleus());
      for (int type : types(hearing)) {
        Recording saved = Recording.read(hearing.repitched(type).toWav(), clip.recording().name);
        count("re-pitched to each type", heard(listener, saved, clip), type);
      }
    }
  }

  void print(String title, Consumer<String> out) {
    out.accept(
        String.format(
            Locale.ROOT, "%-32s %6s %6s %9s %6s", title, "clips", "first", "first two", "heard"));
    places.forEach(
        (name, found) ->
            out.accept(
                String.format(
                    Locale.ROOT,
                    "%-32s %6d %6.1f %9.1f %6.2f",
                    name,
                    found.size(),
                    share(found, 1),
                    share(found, 2),
                    found.stream().mapToInt(place -> place).average().orElseThrow())));
  }

  /** A type that is not offered counts as heard after all that are, and never in the first two. */
  private void count(String name, List<Integer> types, int right) {
    int place = types.contains(right) ? types.indexOf(right) + 1 : Math.max(3, types.size() + 1);
    places.computeIfAbsent(name, unseen -> new ArrayList<>()).add(place);
  }

  private static List<Integer> heard(Listener listener, Recording recording, Clip clip) {
    try {
      return types(
          listener.hear(
              recording,
              clip.morae().stream().map(Sound::text).collect(Collectors.joining()),
              false));
    } catch (SandhiException refused) {
      return List.of();
    }
  }

  private static List<Integer> types(Hearing hearing) {
    return hearing.candidates().stream().map(Hearing.Candidate::nucleus).toList();
  }

  private static double share(List<Integer> places, int within) {
    return 100.0 * places.stream().filter(place -> place <= within).count() / places.size();
  }
}
