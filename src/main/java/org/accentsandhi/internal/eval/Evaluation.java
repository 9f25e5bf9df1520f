package org.accentsandhi.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Sentence;

/** One engine's results on labelled texts. */
public final class Evaluation {
  /** Laying a text along its label takes quadratic time and memory. */
  private static final int LONGEST = 2000;

  @Getter private final Engine engine;
  @Getter private final Calibration calibration = new Calibration();
  @Getter private final RuleTally rules;
  @Getter private final List<Miss> misses = new ArrayList<>();
  private final Map<Figure, Share> figures = new EnumMap<>(Figure.class);
  private final Backstage backstage;
  private final boolean given;

  /** A text that did not come out wholly right. */
  public record Miss(Labelled label, String predicted) {}

  /** One text's analyses, ready to be added. */
  @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
  public static final class Result {
    private final Marking marking;
    private final Share oracle;
  }

  /** Starts with no texts. If {@code given}, the engine is told the labelled boundaries. */
  public Evaluation(Sandhi sandhi, Engine engine, boolean given) {
    this.engine = engine;
    this.given = given;
    this.backstage = Backstage.of(sandhi.withEngine(engine));
    this.rules = new RuleTally(backstage.pipeline().getRules().rules());
  }

  /** Analyses a text. Unlike {@link #add}, this may be called from several threads. */
  public Result analyse(Labelled label) {
    requireShort(label);
    LabelGuide guide = new LabelGuide(label.answers());
    List<Sentence> guided = given || engine != Engine.CRF ? guided(label.text(), guide) : List.of();
    Share oracle =
        guided.stream().map(sentence -> oracle(sentence, guide)).reduce(Share.NONE, Share::plus);
    if (given) {
      return new Result(new Marking(label, guided), oracle);
    }
    List<Sentence> sentences = new ArrayList<>();
    backstage.pipeline().analyse(label.text(), backstage.settings(), sentences::add);
    return new Result(new Marking(label, sentences), oracle);
  }

  public void add(Result result) {
    Marking marking = result.marking;
    Score score = marking.getScore();
    score.figures().forEach(this::count);
    count(Figure.NUMERALS, marking.slice(word -> word.getPartOfSpeech() == PartOfSpeech.NUMERAL));
    count(Figure.LOANWORDS, marking.slice(word -> word.getOrigin() == Origin.LOAN));
    count(Figure.COMPOUNDS, marking.slice(word -> word.getLink() == Link.COMPOUND));
    if (engine != Engine.CRF) {
      count(Figure.ORACLE, result.oracle);
    }
    for (int i = 0; i < marking.getPhrases().size(); i++) {
      addPhrase(marking.getPhrases().get(i), score.nucleus(i));
    }
    rules.add(marking);
    if (!score.isAllRight()) {
      misses.add(new Miss(marking.getLabel(), marking.getProsody()));
    }
  }

  /** The figures that apply to this engine, in their order. */
  public Map<Figure, Share> figures() {
    return Collections.unmodifiableMap(figures);
  }

  static void requireShort(Labelled label) {
    if (Stream.concat(Stream.of(label.text()), label.answers().stream())
        .anyMatch(cell -> cell.length() > LONGEST)) {
      throw new SandhiException(
          label.id()
              + ": the text or its label has over "
              + LONGEST
              + " characters; label one sentence a row");
    }
  }

  private void addPhrase(AccentPhrase phrase, Verdict verdict) {
    phrase
        .getConfidence()
        .ifPresent(confidence -> calibration.add(confidence, verdict == Verdict.RIGHT));
    if (engine == Engine.HYBRID) {
      boolean alone = !phrase.getVerdict().byModel();
      count(Figure.RULES_ALONE, Share.of(alone));
      count(
          Figure.RULES_ALONE_RIGHT,
          alone && verdict != Verdict.UNKNOWN ? Share.of(verdict == Verdict.RIGHT) : Share.NONE);
    }
  }

  private List<Sentence> guided(String text, LabelGuide guide) {
    Pipeline.Settings own = backstage.settings();
    Pipeline.Settings settings =
        new Pipeline.Settings(
            new GivenBoundaries(own.ranker(), guide), false, null, own.userWords());
    return text.isEmpty() ? List.of() : List.of(backstage.pipeline().analyseWhole(text, settings));
  }

  private static Share oracle(Sentence sentence, LabelGuide guide) {
    guide.locate(sentence);
    Share oracle = Share.NONE;
    for (AccentPhrase phrase : sentence.phrases()) {
      Set<Integer> right = guide.nuclei(phrase);
      if (!right.isEmpty()) {
        oracle = oracle.plus(Share.of(!Collections.disjoint(right, phrase.getLattice().nuclei())));
      }
    }
    return oracle;
  }

  private void count(Figure figure, Share share) {
    figures.merge(figure, share, Share::plus);
  }
}
