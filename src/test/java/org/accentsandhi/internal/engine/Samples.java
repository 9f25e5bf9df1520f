package org.accentsandhi.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.accentsandhi.internal.engine.sample.Item;

/** Small rule files and facts. */
final class Samples {
  /** Takes one line, so that a test's own text starts on line 2. */
  private static final String HEADER =
      "package org.accentsandhi.rules; import org.accentsandhi.internal.engine.sample.*;\n";

  private Samples() {}

  static RuleSource file(String name, String rules) {
    return new RuleSource(name, HEADER + rules);
  }

  static RuleBase load(String rules) {
    return RuleBase.load(List.of(file("my.drl", rules)), RuleCache.none());
  }

  static List<String> proposals(RuleBase rules, String... texts) {
    List<String> log = new ArrayList<>();
    try (RuleSession session = rules.open()) {
      for (String text : texts) {
        session.fire(List.of(new Noun(text, session, log, new Semaphore(1))));
      }
    }
    return log;
  }

  record Noun(String text, RuleSession session, List<String> log, Semaphore gate) implements Item {
    @Override
    public String getText() {
      return text;
    }

    @Override
    public Kind getKind() {
      return Kind.NOUN;
    }

    @Override
    public int getMorae() {
      return text.length();
    }

    @Override
    public int getBroken() {
      throw new IllegalArgumentException("no such value");
    }

    @Override
    public void await() {
      gate.acquireUninterruptibly();
    }

    @Override
    public void propose(Integer nucleus) {
      if (nucleus > getMorae()) {
        throw new IllegalArgumentException(
            "put the nucleus on mora " + nucleus + " of " + getMorae());
      }
      log.add(session.current().name() + "=" + nucleus);
    }
  }
}
