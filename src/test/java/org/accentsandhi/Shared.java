package org.accentsandhi;

/** The instances that tests share, since each takes a second to load. */
public final class Shared {
  public static final Sandhi RULES = Sandhi.builder().engine(Engine.RULES).build();
  public static final Sandhi MARKED =
      Sandhi.builder().engine(Engine.RULES).boundaries(Boundaries.MARKED).build();

  private Shared() {}

  /** The prosody notation of a text. */
  public static String prosody(Sandhi sandhi, String text) {
    return Format.PROSODY.render(sandhi.analyze(text));
  }
}
