package org.accentsandhi.internal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.reteoo.ObjectTypeNode;
import org.drools.model.Consequence;
import org.drools.model.Model;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/** The compiled files, merged into one Drools network. */
final class Network {
  /** Fusing takes longer than a short run saves by it. */
  static final int FACTS_BEFORE_FUSING = 2000;

  private final List<Model> models;
  private final KieBase base;

  Network(List<Model> models) {
    this.models = List.copyOf(models);
    base =
        KieBaseBuilder.createKieBaseFromModel(
            models,
            RuleBaseFactory.newKnowledgeBaseConfiguration(null, Network.class.getClassLoader()));
    for (ObjectTypeNode type : ((InternalRuleBase) base).getRete().getObjectTypeNodes()) {
      type.setObjectSinkPropagator(
          new FusingPropagator(type.getObjectSinkPropagator(), FACTS_BEFORE_FUSING));
    }
  }

  /** Whether any consequence inserts, updates or deletes facts, or reaches for the session. */
  boolean changesFacts() {
    return models.stream()
        .flatMap(model -> model.getRules().stream())
        .flatMap(rule -> rule.getConsequences().values().stream())
        .anyMatch(Consequence::isUsingDrools);
  }

  /**
   * Sessions must keep Drools' thread-safe mode though each has one thread: without it, a
   * consequence shares one array of arguments among all sessions, and gets another thread's facts.
   */
  KieSession newSession() {
    return base.newKieSession();
  }

  /**
   * Returns the first rule whose condition throws on these facts. Drools names no rule when the
   * fault lies in an indexed getter or overflows the stack, so the facts are matched again against
   * fewer and fewer rules, none of which fires.
   */
  Optional<RuleInfo> ruleThatCannotMatch(List<RuleInfo> rules, Collection<?> facts) {
    if (!failsOn(facts)) {
      return Optional.empty();
    }
    int count =
        Bisection.shortestFailingPrefix(
            rules.size(), n -> only(rules.subList(0, n)).failsOn(facts));
    return count == 0 ? Optional.empty() : Optional.of(rules.get(count - 1));
  }

  private boolean failsOn(Collection<?> facts) {
    KieSession session = newSession();
    try {
      facts.forEach(session::insert);
      session.fireAllRules(match -> false);
      return false;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return true;
    } finally {
      session.dispose();
    }
  }

  private Network only(List<RuleInfo> rules) {
    Set<String> names = rules.stream().map(RuleInfo::name).collect(Collectors.toSet());
    List<Model> parts = new ArrayList<>();
    for (Model model : models) {
      ModelImpl part =
          new ModelImpl().withGlobals(model.getGlobals()).withQueries(model.getQueries());
      model.getTypeMetaDatas().forEach(part::addTypeMetaData);
      model.getRules().stream()
          .filter(rule -> names.contains(rule.getName()))
          .forEach(part::addRule);
      parts.add(part);
    }
    return new Network(parts);
  }
}
