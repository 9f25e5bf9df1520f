package org.accentsandhi;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.lexicon.Background;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.Sources;
import org.accentsandhi.internal.userdict.UserDictionaryFile;
import org.accentsandhi.internal.userdict.UserEntry;
import org.jspecify.annotations.Nullable;

/**
 * Analyses Japanese text. An instance is immutable and thread-safe; make one and share it, since
 * loading takes a second or two.
 *
 * <pre>{@code
 * Sandhi sandhi = Sandhi.create();
 * for (Phrase phrase : sandhi.analyze("音声合成を勉強しています").getPhrases()) {
 *   System.out.println(phrase.getReading() + " " + phrase.getNucleus());
 * }
 * }</pre>
 */
public final class Sandhi {
  /** The most characters (UTF-16 units) that one call takes. */
  public static final int MAX_TEXT_LENGTH = Pipeline.LONGEST_TEXT;

  // Lets internal packages reach the pipeline, with no public method that would promise it.
  static {
    Backstage.install(
        sandhi -> new Backstage(sandhi.pipeline, sandhi.analysing),
        (sandhi, parts) ->
            new Sandhi(
                parts.pipeline(),
                parts.settings().userWords(),
                sandhi.rankers,
                sandhi.engine,
                sandhi.boundaries));
  }

  private final Pipeline pipeline;
  private final Rankers rankers;
  private final Engine engine;
  private final Boundaries boundaries;
  private final Pipeline.Settings analysing;
  private final Pipeline.Settings tracing;

  private Sandhi(
      Pipeline pipeline,
      UserWords userWords,
      Rankers rankers,
      Engine engine,
      Boundaries boundaries) {
    this.pipeline = pipeline;
    this.rankers = rankers;
    this.engine = Objects.requireNonNull(engine);
    this.boundaries = Objects.requireNonNull(boundaries);
    boolean marked = boundaries == Boundaries.MARKED;
    this.analysing = new Pipeline.Settings(rankers.of(engine, false), marked, null, userWords);
    this.tracing = new Pipeline.Settings(rankers.of(engine, true), marked, null, userWords);
  }

  /** Loads the bundled rules, lexicon and model, for {@link Engine#HYBRID}. */
  public static Sandhi create() {
    return builder().build();
  }

  /** Starts an instance with other rules, words or settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Finds the readings, accent phrases and nuclei of a text.
   *
   * @throws SandhiException if the text has over 1,000,000 characters, or a rule misbehaves
   */
  public Analysis analyze(String text) {
    AnalysisAssembler result = new AnalysisAssembler(text);
    pipeline.analyse(text, analysing, result::add);
    return result.finish();
  }

  /**
   * Analyses a text as {@link #analyze} does, and tells which rules gave each part of the result.
   *
   * @throws SandhiException if the text has over 1,000,000 characters, or a rule misbehaves
   */
  public Trace trace(String text) {
    TraceAssembler result = new TraceAssembler(text);
    pipeline.analyse(text, tracing, result::add);
    return result.finish();
  }

  /** The engine that settles this instance's decisions, and so whether it gives confidences. */
  public Engine getEngine() {
    return engine;
  }

  /** The same rules and words under another engine. Nothing is loaded twice. */
  public Sandhi withEngine(Engine other) {
    return new Sandhi(pipeline, analysing.userWords(), rankers, other, boundaries);
  }

  /** The same rules and words, with phrase boundaries from elsewhere. Nothing is loaded twice. */
  public Sandhi withBoundaries(Boundaries other) {
    return new Sandhi(pipeline, analysing.userWords(), rankers, engine, other);
  }

  /** The loaded rules, in the order in which ties go to the later one. */
  public List<Rule> getRules() {
    return pipeline.getRules().rules().stream().map(Rule::of).toList();
  }

  /**
   * Checks that one of {@link #getRules} has its documentation, source and examples, and that it
   * fires on each example and gets it right. Examples always run with {@link Engine#RULES}.
   *
   * @return a message for each problem, starting with {@code file:line}; empty if there is none
   */
  public List<String> check(Rule rule) {
    return new RuleCheck(pipeline, rule).run();
  }

  /** Chooses the rules, the lexicon and the settings of a {@link Sandhi}. It is not thread-safe. */
  public static final class Builder {
    private final List<Path> addedRules = new ArrayList<>();
    private final List<Path> lexicons = new ArrayList<>();
    private final List<Path> userDictionaries = new ArrayList<>();
    private @Nullable Path rules;
    private @Nullable Path model;
    private @Nullable Charset encoding;
    private Engine engine = Engine.HYBRID;
    private Boundaries boundaries = Boundaries.PREDICTED;

    private Builder() {}

    /** Uses a folder's DRL files instead of the bundled ones, and its {@code lexicon} if any. */
    public Builder rules(Path folder) {
      rules = Objects.requireNonNull(folder);
      return this;
    }

    /** Loads a DRL file, or a folder of them, after the others. */
    public Builder addRules(Path fileOrFolder) {
      addedRules.add(Objects.requireNonNull(fileOrFolder));
      return this;
    }

    /** Uses each table of a folder instead of the bundled or earlier table of the same name. */
    public Builder lexicon(Path folder) {
      lexicons.add(Objects.requireNonNull(folder));
      return this;
    }

    /**
     * Adds the words of a user dictionary: Sandhi's TSV or CSV, Open JTalk's CSV or VOICEVOX's
     * JSON, told apart by content. Of entries with the same written form, that of the later file
     * wins.
     */
    public Builder userDictionary(Path file) {
      userDictionaries.add(Objects.requireNonNull(file));
      return this;
    }

    /**
     * Names the encoding of the rule files, tables and user dictionaries, which is otherwise
     * detected. A file with a byte order mark, or with Japanese in UTF-8, is still read as what it
     * is.
     */
    public Builder encoding(Charset charset) {
      encoding = Objects.requireNonNull(charset);
      return this;
    }

    /** Sets how conflicts between rules are settled. The default is {@link Engine#HYBRID}. */
    public Builder engine(Engine chosen) {
      engine = Objects.requireNonNull(chosen);
      return this;
    }

    /** Uses a model that {@code sandhi train} wrote instead of the bundled one. */
    public Builder model(Path file) {
      model = Objects.requireNonNull(file);
      return this;
    }

    /** Sets where phrase boundaries come from. The default is {@link Boundaries#PREDICTED}. */
    public Builder boundaries(Boundaries chosen) {
      boundaries = Objects.requireNonNull(chosen);
      return this;
    }

    /**
     * Loads everything, compiling the rule files that are not in the cache.
     *
     * @throws SandhiException if a file is missing or faulty
     */
    public Sandhi build() {
      List<UserEntry> entries =
          userDictionaries.stream()
              .flatMap(file -> UserDictionaryFile.read(file, encoding).stream())
              .toList();
      Rankers rankers = new Rankers(model);
      Engine wanted = engine;
      Background<Ranker> ranker = new Background<>("model", () -> rankers.of(wanted, false));
      Pipeline pipeline = Pipeline.load(new Sources(rules, addedRules, lexicons, encoding));
      UserWords words = new UserWords(pipeline.getLexicon(), entries);
      ranker.get();
      return new Sandhi(pipeline, words, rankers, engine, boundaries);
    }
  }
}
