package org.accentsandhi.internal.decode;

import java.util.List;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** A written form of the whole input, in the phrases that come nearest to its pitch. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
@Getter(AccessLevel.PACKAGE)
public final class Candidate {
  private final List<Fit> phrases;
  private final double cost;

  public String text() {
    return phrases.stream().map(Fit::text).collect(Collectors.joining());
  }

  /** The kana, with {@code ]} after a nucleus and {@code #} between phrases. */
  public String prosody() {
    return phrases.stream().map(Fit::prosody).collect(Collectors.joining("#"));
  }

  /** A digit for each mora. */
  public String pitch() {
    return phrases.stream().map(Fit::pitch).collect(Collectors.joining());
  }

  /** How many morae were heard at another pitch. */
  public int misses() {
    return phrases.stream().mapToInt(Fit::misses).sum();
  }
}
