package org.accentsandhi.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.phreak.PropagationEntry;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.kiesession.entrypoints.NamedEntryPoint;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.kie.api.runtime.KieSession;

/**
 * Puts facts into a session. Drools files each fact by identity so that a consequence can update or
 * delete it, which costs more than matching it. Where no rule does so, facts go straight to the
 * network.
 */
final class Inlet {
  private final StatefulKnowledgeSessionImpl session;
  private final NamedEntryPoint entry;
  private final boolean filed;
  private final Map<Class<?>, ObjectTypeConf> types = new HashMap<>();
  private final List<Object> unfiled = new ArrayList<>();

  Inlet(KieSession session, boolean filed) {
    this.session = (StatefulKnowledgeSessionImpl) session;
    this.entry = (NamedEntryPoint) this.session.getDefaultEntryPoint();
    this.filed = filed;
  }

  void insert(List<?> facts) {
    if (filed) {
      facts.forEach(session::insert);
      return;
    }
    unfiled.addAll(facts);
    for (Object fact : facts) {
      ObjectTypeConf type = typeOf(fact);
      InternalFactHandle handle =
          entry.getHandleFactory().newFactHandle(fact, type, session, entry);
      PropagationContext context =
          entry
              .getPctxFactory()
              .createPropagationContext(
                  session.getNextPropagationIdCounter(),
                  PropagationContext.Type.INSERTION,
                  null,
                  null,
                  handle,
                  entry.getEntryPoint());
      PropagationEntry.Insert.execute(handle, context, session, type);
    }
  }

  /** The facts that the session holds. */
  List<Object> facts() {
    return new ArrayList<>(filed ? session.getObjects() : unfiled);
  }

  /** Empties the session. */
  void reset() {
    session.reset();
    unfiled.clear();
  }

  private ObjectTypeConf typeOf(Object fact) {
    ObjectTypeConf type = types.get(fact.getClass());
    if (type == null) {
      type =
          entry
              .getObjectTypeConfigurationRegistry()
              .getOrCreateObjectTypeConf(entry.getEntryPoint(), fact);
      types.put(fact.getClass(), type);
    }
    return type;
  }
}
