package org.accentsandhi.internal.portable;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.jspecify.annotations.Nullable;

/** All that a {@link Sandhi} is built from. Equal ones share one instance in each JVM. */
public final class Configuration implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Soft, so that a notebook which edits its rules all day does not fill the executors. */
  private static final Map<String, SoftReference<Sandhi>> LOADED = new HashMap<>();

  private final Parcel[] parcels;
  private final Settings settings;
  private final String key;

  /** A file or folder on this machine. */
  public record Input(Role role, Path path) {}

  /** The choices that are not files. The encoding goes by name, as a charset cannot travel. */
  public record Settings(Engine engine, Boundaries boundaries, @Nullable String encoding)
      implements Serializable {
    Sandhi.Builder builder() {
      Sandhi.Builder builder = Sandhi.builder().engine(engine).boundaries(boundaries);
      return encoding == null ? builder : builder.encoding(Charset.forName(encoding));
    }
  }

  /** Loads the inputs once where they lie, so that a fault is named by its real path, and early. */
  public Configuration(List<Input> inputs, Settings settings) {
    if (!inputs.isEmpty()) {
      Sandhi.Builder trial = settings.builder();
      inputs.forEach(input -> input.role().give(trial, input.path()));
      trial.build();
    }
    List<Parcel> read = inputs.stream().map(in -> Parcel.of(in.role(), in.path())).toList();
    this.parcels = read.toArray(Parcel[]::new);
    this.settings = settings;
    this.key = settings + " " + read.stream().map(Parcel::fingerprint).toList();
  }

  /** This JVM's instance. Threads that ask while it loads wait for it. */
  public Sandhi sandhi() {
    synchronized (LOADED) {
      SoftReference<Sandhi> kept = LOADED.get(key);
      Sandhi sandhi = kept == null ? null : kept.get();
      if (sandhi == null) {
        Sandhi.Builder builder = settings.builder();
        for (Parcel parcel : parcels) {
          parcel.unpackFor(builder);
        }
        sandhi = builder.build();
        LOADED.put(key, new SoftReference<>(sandhi));
      }
      return sandhi;
    }
  }
}
