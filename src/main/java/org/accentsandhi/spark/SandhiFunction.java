package org.accentsandhi.spark;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Engine;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.portable.Configuration;
import org.accentsandhi.internal.portable.Role;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/**
 * A Spark SQL function from text to its analysis in one {@link Format}. It carries the content of
 * your files, and each executor loads one {@link Sandhi} for each configuration.
 *
 * <pre>{@code
 * SandhiFunction prosody = SandhiFunction.builder().userDictionary(Path.of("mine.tsv")).build();
 * spark.udf().register("prosody", prosody, DataTypes.StringType);
 * spark.sql("SELECT text, prosody(text) FROM corpus").show();
 * }</pre>
 */
public final class SandhiFunction implements UDF1<@Nullable String, @Nullable String> {
  private static final long serialVersionUID = 1L;

  /** What executors load. */
  private final Configuration configuration;

  /** The notation of the results. */
  private final Format format;

  private transient volatile @Nullable Sandhi sandhi;

  /** The bundled rules and {@link Format#PROSODY}, for PySpark's {@code registerJavaFunction}. */
  public SandhiFunction() {
    this(builder().configuration(), Format.PROSODY);
  }

  private SandhiFunction(Configuration configuration, Format format) {
    this.configuration = configuration;
    this.format = Objects.requireNonNull(format);
  }

  /** Starts a function with other rules, words or settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** The same function with results in another format. Nothing is loaded twice. */
  public SandhiFunction withFormat(Format other) {
    return new SandhiFunction(configuration, other);
  }

  /**
   * Analyses one value. Null gives null.
   *
   * @throws SandhiException as {@link Sandhi#analyze} does
   */
  @Override
  public @Nullable String call(@Nullable String text) {
    if (text == null) {
      return null;
    }
    Sandhi loaded = sandhi;
    if (loaded == null) {
      loaded = configuration.sandhi();
      sandhi = loaded;
    }
    return format.render(loaded.analyze(text));
  }

  /** Makes the choices of {@link Sandhi.Builder}. Paths are those of the driver. */
  public static final class Builder {
    private final List<Configuration.Input> inputs = new ArrayList<>();
    private @Nullable String encoding;
    private Engine engine = Engine.HYBRID;
    private Boundaries boundaries = Boundaries.PREDICTED;

    private Builder() {}

    /** As {@link Sandhi.Builder#rules}. */
    public Builder rules(Path folder) {
      return replace(Role.RULES, folder);
    }

    /** As {@link Sandhi.Builder#addRules}. */
    public Builder addRules(Path fileOrFolder) {
      return add(Role.ADDED_RULES, fileOrFolder);
    }

    /** As {@link Sandhi.Builder#lexicon}. */
    public Builder lexicon(Path folder) {
      return add(Role.LEXICON, folder);
    }

    /** As {@link Sandhi.Builder#userDictionary}. */
    public Builder userDictionary(Path file) {
      return add(Role.USER_DICTIONARY, file);
    }

    /** As {@link Sandhi.Builder#model}. */
    public Builder model(Path file) {
      return replace(Role.MODEL, file);
    }

    /** As {@link Sandhi.Builder#encoding}. */
    public Builder encoding(Charset charset) {
      encoding = charset.name();
      return this;
    }

    /** As {@link Sandhi.Builder#engine}. */
    public Builder engine(Engine chosen) {
      engine = Objects.requireNonNull(chosen);
      return this;
    }

    /** As {@link Sandhi.Builder#boundaries}. */
    public Builder boundaries(Boundaries chosen) {
      boundaries = Objects.requireNonNull(chosen);
      return this;
    }

    /**
     * Reads and checks the files, whose later changes have no effect. The function gives {@link
     * Format#PROSODY}; see {@link SandhiFunction#withFormat}.
     *
     * @throws SandhiException if a file is missing or faulty
     */
    public SandhiFunction build() {
      return new SandhiFunction(configuration(), Format.PROSODY);
    }

    private Configuration configuration() {
      return new Configuration(inputs, new Configuration.Settings(engine, boundaries, encoding));
    }

    private Builder replace(Role role, Path path) {
      inputs.removeIf(input -> input.role() == role);
      return add(role, path);
    }

    private Builder add(Role role, Path path) {
      inputs.add(new Configuration.Input(role, Objects.requireNonNull(path)));
      return this;
    }
  }
}
