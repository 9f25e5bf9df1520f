package org.accentsandhi.internal.pipeline;

import lombok.RequiredArgsConstructor;
import org.accentsandhi.facts.Accent;
import org.accentsandhi.facts.Boundary;
import org.accentsandhi.facts.Join;
import org.accentsandhi.facts.Pair;
import org.accentsandhi.facts.Reading;
import org.accentsandhi.facts.Unsettled;
import org.jspecify.annotations.Nullable;

/** Presents an unsettled decision to the default rules. */
@RequiredArgsConstructor
final class UnsettledFact implements Unsettled {
  private final Choice<?> choice;

  @Override
  public @Nullable Reading getReading() {
    return choice instanceof ReadingChoice reading ? reading : null;
  }

  @Override
  public @Nullable Pair getPair() {
    return choice instanceof LinkChoice pair ? pair : null;
  }

  @Override
  public @Nullable Accent getAccent() {
    return choice instanceof AccentChoice accent ? accent : null;
  }

  @Override
  public @Nullable Join getJoin() {
    return choice instanceof JoinChoice join ? join : null;
  }

  @Override
  public @Nullable Boundary getBoundary() {
    return choice instanceof BoundaryChoice boundary ? boundary : null;
  }
}
