package org.accentsandhi;

import java.nio.file.Path;

/** The instances that tests share, since each takes a second to load. */
public final class Shared {
  public static final Sandhi RULES = Sandhi.builder().engine(Engine.RULES).build();
  public static final Sandhi MARKED =
      Sandhi.builder().engine(Engine.RULES).boundaries(Boundaries.MARKED).build();

  public static final Sandhi USER =
      Sandhi.builder()
          .engine(Engine.RULES)
          .userDictionary(Path.of("tests-data/user-dictionaries/ours.tsv"))
          .userDictionary(Path.of("tests-data/user-dictionaries/open-jtalk.csv"))
          .userDictionary(Path.of("tests-data/user-dictionaries/voicevox.json"))
          .build();

  /**
   * The public data, which is no part of the project. Tests that need it are skipped without it.
   */
  public static final Path DATA = Path.of(System.getProperty("sandhi.data", "../shared/data"));

  private Shared() {}

  /** The prosody notation of a text. */
  public static String prosody(Sandhi sandhi, String text) {
    return Format.PROSODY.render(sandhi.analyze(text));
  }
}
