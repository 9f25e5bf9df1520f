package org.accentsandhi.internal.engine;

import static org.accentsandhi.internal.engine.Samples.load;
import static org.accentsandhi.internal.engine.Samples.proposals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.accentsandhi.SandhiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSessionTest {
  private static final RuleBase FAULTY =
      load(
          """
          function int deep(int n) { return deep(n + 1) + 1; }
          rule innocent salience 9 when $i : Item() then $i.propose(0); end
          rule far when $i : Item(text == "far") then $i.propose(9); end
          rule update when $i : Item(text == "update") then update($i); end
          rule insert when $s : String() then insert(new String($s)); end
          rule seed when Item(text == "insert") then insert("x"); end
          rule divide when Item(text == "divide", 1 / (morae - 6) > 0) then end
          rule getter when Item(text == "getter", broken == 1) then end
          rule deepIf when Item(text == "deepIf", deep(morae) > 0) then end
          rule deepThen when Item(text == "deepThen") then deep(0); end
          rule waits when $i : Item(text == "waits") then $i.await(); end
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          far      | my.drl:4: rule "far" failed: put the nucleus on mora 9 of 3
          update   | my.drl:5: rule "update" loops
          insert   | my.drl:6: rule "insert" loops
          divide   | my.drl:8: rule "divide" failed in its condition: ArithmeticException: / by zero
          getter   | my.drl:9: rule "getter" failed in its condition: no such value
          deepIf   | my.drl:10: rule "deepIf" failed in its condition: the stack overflowed
          deepThen | my.drl:11: rule "deepThen" failed: the stack overflowed
          """)
  void namesTheRuleAtFaultAndRecovers(String text, String message) {
    assertThatThrownBy(() -> proposals(FAULTY, "ok", text))
        .isInstanceOf(SandhiException.class)
        .hasMessageStartingWith(message);
    assertThat(proposals(FAULTY, "ok")).containsExactly("innocent=0");
  }

  @Test
  void givesTheSameMatchesAndBlameOnceConditionsAreFused() {
    RuleBase base =
        load(
            """
        rule one when $i : Item(morae == 1) then $i.propose(1); end
        rule two when $i : Item(morae == 2, text != "cc") then $i.propose(2); end
        rule three when $i : Item(morae == 3) then $i.propose(3); end
        rule long when $i : Item(morae > 2, text matches "d+") then $i.propose(0); end
        rule pair when Item(text == "a", $m : morae) $i : Item(morae == $m + 1) then $i.propose(1); end
        rule divide when Item(text == "divide", 1 / (morae - 6) > 0) then end
        """);
    for (int i = 0; i < Network.FACTS_BEFORE_FUSING; i++) {
      assertThat(proposals(base, "a", "bb", "cc", "ddd", "eeee"))
          .containsExactlyInAnyOrder("one=1", "two=2", "three=3", "long=0", "pair=1", "pair=1");
    }
    assertThatThrownBy(() -> proposals(base, "divide"))
        .hasMessageStartingWith(
            "my.drl:7: rule \"divide\" failed in its condition: ArithmeticException");
  }

  @Test
  void deletesFactsOnceConditionsAreFused() {
    RuleBase base =
        load(
            """
        rule drop salience 9 when $i : Item(text == "bb") then delete($i); end
        rule keep when $i : Item(morae <= 2) then $i.propose($i.getMorae()); end
        """);
    for (int i = 0; i < Network.FACTS_BEFORE_FUSING; i++) {
      assertThat(proposals(base, "a", "bb")).containsExactly("keep=1");
    }
  }

  @Test
  void refusesUseAfterClose() {
    RuleSession session = FAULTY.open();
    session.close();
    session.close();

    assertThatThrownBy(() -> session.fire(List.of())).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void pooledSessionsStartEmptyOnEveryThread() {
    RuleBase base =
        load(
            """
            rule alone when $i : Item(text == "a") not Item(text == "bb") then $i.propose(1); end
            rule pair when Item($m : morae) $i : Item(morae == $m + 1) then $i.propose(2); end
            """);

    IntStream.range(0, 2000)
        .parallel()
        .forEach(
            i -> {
              assertThat(proposals(base, "bb", "a")).containsExactly("pair=2");
              assertThat(proposals(base, "a")).containsExactly("alone=1");
            });
  }

  @Test
  void showsAWatchdogTheRuleThatDoesNotFinish() {
    Semaphore gate = new Semaphore(0);
    try (RuleSession session = FAULTY.open()) {
      var fact = new Samples.Noun("waits", session, new ArrayList<>(), gate);
      var firing = CompletableFuture.runAsync(() -> session.fire(List.of(fact)));
      try {
        while (!gate.hasQueuedThreads() && !firing.isDone()) {
          Thread.yield();
        }
        assertThat(RuleBase.stuckRule(Duration.ofDays(1))).isEmpty();
        assertThat(RuleBase.stuckRule(Duration.ZERO).orElseThrow())
            .hasMessageStartingWith("my.drl:12: rule \"waits\" does not finish");
      } finally {
        gate.release();
        firing.join();
      }
      assertThat(RuleBase.stuckRule(Duration.ZERO)).isEmpty();
    }
  }
}
