package org.accentsandhi.internal.training;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.crf.Example;
import org.accentsandhi.internal.crf.Trainer;
import org.accentsandhi.internal.crf.Weights;
import org.accentsandhi.internal.engine.RuleInfo;
import org.accentsandhi.internal.eval.LabelGuide;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.Sentence;
import org.accentsandhi.internal.ranking.ConfidenceGraph;
import org.accentsandhi.internal.ranking.CrfRanker;
import org.accentsandhi.internal.ranking.Model;
import org.accentsandhi.internal.ranking.Task;
import org.accentsandhi.internal.ranking.View;

/** Trains one engine's model. The same rules and corpora give the same model. */
@RequiredArgsConstructor
public final class Training {
  /** Chosen by cross-validation on the training part of jsut-label. */
  private static final Map<Task, Trainer> TRAINERS =
      Map.of(
          Task.READING, new Trainer(1, 0.04),
          Task.BOUNDARY, new Trainer(6, 0.03),
          Task.NUCLEUS, new Trainer(2.5, 0.04),
          Task.CONFIDENCE, new Trainer(5, 0.001));

  private static final List<Task> DECISIONS = List.of(Task.READING, Task.BOUNDARY, Task.NUCLEUS);

  /** One text in this many is held out of a first fit, to learn how sure the model may be. */
  private static final int HELD_OUT = 4;

  private final Pipeline pipeline;
  private final boolean free;

  /** The model to correct; one with no weights, to start afresh. */
  private final Model prior;

  private final Runnable onStep;

  /** A model, and the count of the phrases behind it. */
  public record Result(Model model, Examples examples) {}

  /** How often {@link #run} reports a step. */
  public static long steps(List<Corpus> corpora) {
    return corpora.stream().mapToLong(corpus -> corpus.texts().size()).sum()
        + (2L * DECISIONS.size() + 1) * Trainer.STEPS;
  }

  /** The first corpus should be most like the users' text: confidence is calibrated on it. */
  public Result run(List<Corpus> corpora) {
    List<Labelled> first = corpora.get(0).texts();
    List<Labelled> heldOut = part(first, i -> i % HELD_OUT == HELD_OUT - 1);
    Examples examples = new Examples();
    collect(corpora.get(0).with(part(first, i -> i % HELD_OUT != HELD_OUT - 1)), examples);
    corpora.stream().skip(1).forEach(corpus -> collect(corpus, examples));
    calibrate(fit(examples), heldOut, examples);
    collect(corpora.get(0).with(heldOut), examples);
    Map<Task, Weights> weights = fit(examples);
    weights.put(Task.CONFIDENCE, fit(Task.CONFIDENCE, examples));
    String credits =
        Stream.concat(prior.credits().lines(), corpora.stream().map(Corpus::credit))
            .distinct()
            .collect(Collectors.joining("\n"));
    Map<String, Long> rules = new TreeMap<>();
    for (RuleInfo rule : pipeline.getRules().rules()) {
      // A few labels teach a corrected model too little of a new rule for it to overrule that rule.
      if (prior.rules().isEmpty() || prior.knows(rule)) {
        rules.put(rule.name(), rule.fingerprint());
      }
    }
    return new Result(new Model(credits, rules, weights), examples);
  }

  public void collect(Corpus corpus, Examples examples) {
    for (Labelled text : corpus.texts()) {
      analyse(text, new Collector(text, view(), corpus, examples), sentence -> {});
      onStep.run();
    }
  }

  public Map<Task, Weights> fit(Examples examples) {
    Map<Task, Weights> weights = new EnumMap<>(Task.class);
    DECISIONS.forEach(task -> weights.put(task, fit(task, examples)));
    return weights;
  }

  private Weights fit(Task task, Examples examples) {
    return Objects.requireNonNull(TRAINERS.get(task))
        .fit(examples.of(task), prior.weights(task), onStep);
  }

  private void calibrate(Map<Task, Weights> weights, List<Labelled> heldOut, Examples examples) {
    for (Labelled text : heldOut) {
      analyse(
          text,
          new CrfRanker(weights, view()),
          sentence -> {
            LabelGuide guide = new LabelGuide(text.answers());
            guide.locate(sentence);
            for (AccentPhrase phrase : sentence.phrases()) {
              BitSet right = new BitSet();
              right.set(guide.nuclei(phrase).contains(phrase.getNucleus()) ? 0 : 1);
              examples.add(
                  Task.CONFIDENCE,
                  new Example(ConfidenceGraph.of(phrase, view()).getChain(), right, 1, 0));
            }
          });
    }
  }

  private void analyse(Labelled text, Ranker ranker, Consumer<Sentence> result) {
    if (!text.text().isEmpty()) {
      result.accept(pipeline.analyseWhole(text.text(), new Pipeline.Settings(ranker, false, null)));
    }
  }

  private View view() {
    return new View(free, false, rule -> prior.rules().isEmpty() || prior.knows(rule));
  }

  private static List<Labelled> part(List<Labelled> texts, IntPredicate wanted) {
    return IntStream.range(0, texts.size()).filter(wanted).mapToObj(texts::get).toList();
  }
}
