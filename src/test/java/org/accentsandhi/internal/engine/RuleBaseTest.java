package org.accentsandhi.internal.engine;

import static org.accentsandhi.internal.engine.Samples.file;
import static org.accentsandhi.internal.engine.Samples.load;
import static org.accentsandhi.internal.engine.Samples.proposals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.RuleException;
import org.drools.drl.parser.antlr4.DRL10ParserWrapper;
import org.junit.jupiter.api.Test;

class RuleBaseTest {
  @Test
  void describesRules() {
    RuleBase base =
        load(
            """
            // 𠮷: two UTF-16 units
            rule "a"
                @doc("平板 (flat), when \\"quoted\\"")
                @source("Sagisaka & Sato 1983, table 1 (2)")
                @examples("桜など サクラナ]ド; 雨 ア]メ;")
            when $i : Item(text == "桜") then $i.propose(0); end
            rule "b" when
                $i : Item( text=="桜" ) // the same
            then /* again */ $i.propose( 0 );
            end
            rule "c" when $i : Item(text == "桜 ") then $i.propose(0); end
            """);
    long same = base.rules().get(0).fingerprint();

    assertThat(base.rules())
        .startsWith(
            new RuleInfo(
                "a",
                "my.drl",
                3,
                "平板 (flat), when \"quoted\"",
                "Sagisaka & Sato 1983, table 1 (2)",
                List.of("桜など サクラナ]ド", "雨 ア]メ"),
                same,
                0),
            new RuleInfo("b", "my.drl", 8, "", "", List.of(), same, 1));
    assertThat(base.rules().get(2).fingerprint()).isNotEqualTo(same);
    assertThat(proposals(base, "桜", "雨")).containsExactly("a=0", "b=0");
  }

  @Test
  void mergesFilesOfAnyPackage() {
    RuleBase base =
        RuleBase.load(
            List.of(
                file(
                    "b.drl",
                    "rule b when $i : Item(kind == Item.Kind.NOUN) then $i.propose(1); end"),
                file(
                    "a.drl",
                    "rule a when $i : Item(kind == Item.Kind.NOUN) then $i.propose(2); end"),
                new RuleSource("empty.drl", ""),
                new RuleSource("comment.drl", "// nothing yet"),
                new RuleSource(
                    "bare.drl",
                    """
                    import org.accentsandhi.internal.engine.sample.Item;
                    declare Mark item : Item end
                    function int last(Item item) { return item.getMorae(); }
                    rule mark when $i : Item() then insert(new Mark($i)); end
                    rule marked when Mark($i : item, last(item) > 0) then $i.propose(last($i)); end
                    """)),
            RuleCache.none());

    assertThat(base.rules()).extracting(RuleInfo::order).containsExactly(0, 1, 2, 3);
    assertThat(proposals(base, "さくら")).containsExactly("b=1", "a=2", "marked=3");
  }

  @Test
  void runsWithNoRules() {
    assertThat(proposals(RuleBase.load(List.of()), "あめ")).isEmpty();
  }

  @Test
  void namesBothPlacesOfADuplicate() {
    String rule = "rule a when Item() then end";
    List<RuleSource> files = List.of(file("x.drl", rule), file("y.drl", "\n" + rule));

    assertThatThrownBy(() -> RuleBase.load(files, RuleCache.none()))
        .isInstanceOf(RuleException.class)
        .hasMessageStartingWith("y.drl:3: rule \"a\" is already defined at x.drl:2");
  }

  @Test
  void freesTheClassesOfADroppedRuleBase() {
    WeakReference<Object> loader = loaderOfARuleThatRan();
    for (int tries = 0; tries < 10 && loader.get() != null; tries++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<Object> loaderOfARuleThatRan() {
    RuleBase base =
        load(
            """
            function Object loader() { return new Object() {}.getClass().getClassLoader(); }
            rule a when $l : java.util.ArrayList(empty == true) then $l.add(loader()); end
            """);
    List<Object> found = new ArrayList<>();
    try (RuleSession session = base.open()) {
      session.fire(List.of(found));
    }
    return new WeakReference<>(found.get(0));
  }

  @Test
  void drl10AcceptsEveryBundledFile() {
    for (RuleSource source : RuleSources.bundled()) {
      DRL10ParserWrapper parser = new DRL10ParserWrapper(null);
      parser.parse(source.text());
      assertThat(parser.getErrorMessages()).as(source.file()).isEmpty();
    }
  }
}
