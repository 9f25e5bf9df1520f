package org.accentsandhi.internal.engine;

import lombok.RequiredArgsConstructor;
import lombok.experimental.Delegate;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.reteoo.ObjectSinkPropagator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the facts of one type into the network: as Drools does at first, and through {@link
 * FusedConditions} once so many have come that fusing pays. It stands where Drools' own alpha
 * network compiler puts its code, and leaves updates and all else to Drools.
 */
@RequiredArgsConstructor
final class FusingPropagator implements ObjectSinkPropagator {
  private static final long serialVersionUID = 1L;

  @Delegate(excludes = Inserting.class)
  private final ObjectSinkPropagator plain;

  private final int factsBeforeFusing;

  /** Threads may lose each other's counts, which only delays the change. */
  private int facts;

  private transient volatile @Nullable FusedConditions fused;

  /** The one method that is not delegated. */
  interface Inserting {
    void propagateAssertObject(
        InternalFactHandle handle, PropagationContext context, ReteEvaluator session);
  }

  @Override
  public void propagateAssertObject(
      InternalFactHandle handle, PropagationContext context, ReteEvaluator session) {
    FusedConditions conditions = fused;
    if (conditions != null) {
      conditions.insert(new FusedConditions.Insertion(handle, context, session));
      return;
    }
    plain.propagateAssertObject(handle, context, session);
    if (facts++ >= factsBeforeFusing) {
      fused = new FusedConditions(plain);
    }
  }
}
