package org.accentsandhi.internal.engine;

import static org.accentsandhi.internal.engine.Samples.load;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.accentsandhi.RuleException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleCompilerTest {
  private static final String SOUND =
      """
      function int one() { return 1; }
      rule "first" when $i : Item(morae == 1) then $i.propose(1); end
      rule "second"
          @doc("A rule of several lines.")
      when
          $i : Item(morae == 2,
                    text != "雨")
      then
          int nucleus = one();
          $i.propose(nucleus);
      end
      rule "third" when $i : Item(morae == 3) then $i.propose(3); end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          morae == 2,      | morae == == 2,          | 7  | syntax error
          propose(3); end  | propose(3);             | 13 | syntax error
          text != "雨"     | txet != "雨"            | 8  | txet
          text != "雨"     | kind == Item.Kind.NUON  | 8  | NUON
          Item(morae == 2  | Itme(morae == 2         | 7  | Itme
          propose(nucleus) | porpose(nucleus)        | 11 | porpose
          propose(nucleus) | propose("two")          | 11 | String
          propose(nucleus) | propose($other)         | 11 | $other
          propose(nucleus) | propose(nucleus +)      | 11 | second
          = one();         | = one()                 | 10 | second
          return 1;        | return uno;             | 2  | uno
          function         | import no.Such; function | 2 | no
          lines.")         | lines.") @doc("Again.") | 4  | @doc twice
          "third"          | "first"                 | 13 | my.drl:3
          """)
  void givesTheLineOfAFault(String right, String wrong, int line, String word) {
    assertThatThrownBy(() -> load(SOUND.replace(right, wrong)))
        .isInstanceOf(RuleException.class)
        .hasMessageStartingWith("my.drl:" + line + ": ")
        .hasMessageContaining(word)
        .hasMessageNotContaining("\n")
        .hasMessageNotContaining("Lambda")
        .hasFieldOrPropertyWithValue("file", "my.drl")
        .hasFieldOrPropertyWithValue("line", line);
  }
}
