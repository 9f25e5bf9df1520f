package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * Finds the written forms of kana whose accent, as the rules give it, fits a pitch. Thread-safe.
 */
public final class Decoder {
  /** How far behind the best a candidate may be and still be listed, in nats. */
  private static final double PLAUSIBLE = 9;

  /**
   * Some string of rare words fits almost any pitch. One this far behind a near miss is no answer.
   */
  private static final double FAR_FETCHED = 1;

  /** A text is not taken for words this much rarer than its usual ones, as 石 for a surname. */
  private static final double MISREAD = 4;

  private static final int MOST_JUDGED = 400;

  private final Pipeline pipeline;
  private final WordModel model = Bundle.MODEL;
  private final IrregularKana irregular;
  private final Vocabulary vocabulary;

  /** Decodes with the rules, the lexicon and the user's words of this instance. */
  public Decoder(Sandhi sandhi) {
    Backstage stage = Backstage.of(sandhi);
    pipeline = stage.pipeline();
    irregular = new IrregularKana(pipeline.getLexicon().getTables());
    vocabulary =
        new Vocabulary(pipeline.getLexicon(), stage.settings().userWords(), model, irregular);
  }

  /**
   * Reads kana of either script, with or without prosody marks.
   *
   * @param pitch a digit or H or L for each mora, or the same kana with prosody marks
   */
  public Heard hear(String kana, @Nullable String pitch) {
    return Heard.parse(kana, pitch, irregular);
  }

  /** The written forms that fit, best first; or, if there is none, the nearest. Never empty. */
  public List<Candidate> decode(Heard heard, int limit) {
    Fitter fitter = new Fitter(pipeline, heard);
    List<Hypothesis> wordings = new Search(vocabulary, model, heard, fitter).run();
    List<Candidate> judged = new ArrayList<>();
    Map<String, Double> usual = new HashMap<>();
    List<Candidate> fitting = List.of();
    double horizon = Double.POSITIVE_INFINITY;
    for (Hypothesis wording : wordings.subList(0, Math.min(wordings.size(), MOST_JUDGED))) {
      if (wording.cost() > (fitting.size() == limit ? fitting.get(limit - 1).getCost() : horizon)) {
        break;
      }
      Candidate candidate = wording.finished(fitter);
      if (wording.wordCost()
          > usual.merge(candidate.text(), wording.wordCost(), Math::min) + MISREAD) {
        continue;
      }
      judged.add(candidate);
      horizon = Math.min(horizon, candidate.getCost() + PLAUSIBLE);
      if (candidate.misses() == 0) {
        fitting = best(judged.stream().filter(each -> each.misses() == 0), horizon, limit);
      }
    }
    fitting = best(fitting.stream(), horizon, limit);
    List<Candidate> nearest = best(judged.stream(), horizon, limit);
    return fitting.isEmpty() || fitting.get(0).getCost() > nearest.get(0).getCost() + FAR_FETCHED
        ? nearest
        : fitting;
  }

  /** The forms that would be given with no pitch, each as near to the pitch as it can come. */
  List<Candidate> rivals(Heard heard, int limit) {
    Fitter fitter = new Fitter(pipeline, heard);
    List<Candidate> rivals = new ArrayList<>();
    for (Candidate rival : decode(heard.withoutPitch(), limit)) {
      Hypothesis wording = Hypothesis.empty(model);
      for (Entry word :
          rival.getPhrases().stream().flatMap(phrase -> phrase.words().stream()).toList()) {
        wording =
            wording.tail().size() < Hypothesis.LONGEST_TAIL
                ? wording
                : wording.judged(fitter, true);
        wording = wording.then(model.rate(word, false), 0);
      }
      rivals.add(wording.finished(fitter));
    }
    return rivals;
  }

  private static List<Candidate> best(Stream<Candidate> candidates, double horizon, int limit) {
    Map<String, Candidate> byText = new LinkedHashMap<>();
    candidates
        .filter(each -> each.getCost() <= horizon)
        .sorted(Comparator.comparingDouble(Candidate::getCost))
        .forEachOrdered(each -> byText.putIfAbsent(each.text(), each));
    return byText.values().stream().limit(limit).toList();
  }

  private static final class Bundle {
    static final WordModel MODEL = new WordModel(WordCounts.load(null));
  }
}
