package org.accentsandhi.internal.engine;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSinkPropagator;
import org.drools.model.constraints.SingleConstraint1;
import org.drools.model.functions.Predicate1;
import org.drools.modelcompiler.constraints.LambdaConstraint;

/**
 * Drools' conditions on one type of fact, joined into method handles. Drools walks them as a tree
 * of objects, with an indirect call for each; joined, the JIT compiler can inline them.
 */
final class FusedConditions {
  private static final MethodHandle TEST;
  private static final MethodHandle PASS;
  private static final MethodHandle NOTHING =
      MethodHandles.empty(methodType(void.class, Object.class, Insertion.class));

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      TEST = lookup.findVirtual(Predicate1.class, "test", methodType(boolean.class, Object.class));
      PASS =
          lookup.findVirtual(Insertion.class, "passTo", methodType(void.class, ObjectSink.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Drools is not the version that Sandhi was built with", e);
    }
  }

  private final MethodHandle tree;

  /** What a node needs to take in a fact. */
  record Insertion(InternalFactHandle handle, PropagationContext context, ReteEvaluator session) {
    void passTo(ObjectSink node) {
      node.assertObject(handle, context, session);
    }
  }

  FusedConditions(ObjectSinkPropagator nodes) {
    tree = each(List.of(nodes.getSinks()));
  }

  void insert(Insertion insertion) {
    try {
      tree.invokeExact(insertion.handle.getObject(), insertion);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  private static MethodHandle each(List<ObjectSink> nodes) {
    if (nodes.size() <= 1) {
      return nodes.isEmpty() ? NOTHING : of(nodes.get(0));
    }
    int half = nodes.size() / 2;
    return MethodHandles.foldArguments(
        each(nodes.subList(half, nodes.size())), each(nodes.subList(0, half)));
  }

  private static MethodHandle of(ObjectSink node) {
    if (node instanceof AlphaNode alpha
        && alpha.getConstraint() instanceof LambdaConstraint lambda
        && lambda.getRequiredDeclarations().length == 0
        && lambda.getEvaluator().getConstraint() instanceof SingleConstraint1<?> single
        && single.getPredicate1() instanceof Predicate1.Impl<?> predicate) {
      return MethodHandles.guardWithTest(
          TEST.bindTo(predicate.getLambda()),
          each(List.of(alpha.getObjectSinkPropagator().getSinks())),
          NOTHING);
    }
    return MethodHandles.dropArguments(
        MethodHandles.insertArguments(PASS, 1, node), 0, Object.class);
  }
}
