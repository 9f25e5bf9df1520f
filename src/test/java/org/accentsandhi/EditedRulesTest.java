package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What users do to rules and tables, with no build in between. */
class EditedRulesTest {
  private static final String TEXT = "私は経済界のお話を三回聞きましたが、バイオリンは弾けません。";

  @TempDir Path folder;

  @Test
  void anEditTakesEffectOnTheNextLoad() throws IOException {
    String rule = "rule \"mine\" when $a : Accent(word.text == \"桜\") then $a.decide(%s); end";
    assertThat(Shared.prosody(with(rule.formatted(1)), "桜が")).isEqualTo("^サ]クラガ$");
    assertThat(Shared.prosody(with(rule.formatted(2)), "桜が")).isEqualTo("^サ[ク]ラガ$");
  }

  @Test
  void aRuleThatMisbehavesIsNamedAndHarmsNoOtherCall() throws IOException {
    Sandhi sandhi =
        with(
            """
            rule "outside" when $a : Accent(word.text == "梅") then $a.decide(9); end
            rule "throws" when $a : Accent(word.text == "松") then $a.decide(1 / ($a.getMorae() - 2)); end
            rule "loops" when $a : Accent(word.text == "竹") then while ($a.getMorae() > 0) { $a.allow(1); } end
            rule "swings" when $s : Shift(word.text == "界") then $s.move($s.getNucleus() == 2 ? 3 : 2); end
            """);
    Map<String, String> faults =
        Map.of(
            "梅", "2: rule \"outside\".*outside the phrase",
            "松", "3: rule \"throws\".*by zero",
            "竹", "4: rule \"loops\".*loops",
            "経済界", "5: rule \"swings\".*loops");
    faults.forEach(
        (text, fault) ->
            assertThatThrownBy(() -> sandhi.analyze(text))
                .isInstanceOf(SandhiException.class)
                .hasMessageFindingMatch("mine.drl:" + fault));
    assertThat(Shared.prosody(sandhi, "桜が")).isEqualTo("^サ[クラガ$");
  }

  @Test
  void theTraceSaysWhyEachOutcomeLost() throws IOException {
    Sandhi sandhi =
        with(
            """
            rule "variant" when $a : Accent(word.text == "桜") then $a.allow(3); end
            rule "early" when $a : Accent(word.text in ("桜", "梅")) then $a.prefer(1); end
            rule "late" when $a : Accent(word.text == "桜") then $a.prefer(2); end
            rule "final" when $a : Accent(word.text == "梅") then $a.decide(2); end
            """);
    assertThat(fates(sandhi, "桜")).containsExactly("late CHOSEN", "early TIED", "variant WEAKER");
    assertThat(fates(sandhi, "梅")).containsExactly("final CHOSEN", "early OVERRULED");
  }

  static Stream<String> ruleFiles() {
    return Shared.RULES.getRules().stream().map(Rule::getFile).distinct();
  }

  @ParameterizedTest
  @MethodSource("ruleFiles")
  void withAFileDeletedItsRulesAreGoneAndNothingCrashes(String file) throws IOException {
    Trace trace = without(file).trace(TEXT);
    assertThat(trace.getAnalysis().getPhrases()).isNotEmpty();
    assertThat(trace.getDecisions())
        .flatExtracting(Trace.Decision::getSteps)
        .flatExtracting(Trace.Step::getProposals)
        .noneMatch(each -> Path.of(each.getRule().getFile()).endsWith(Path.of(file).getFileName()));
  }

  @Test
  void withoutTheCompoundRulesCompoundsLoseTheirSandhi() throws IOException {
    assertThat(Shared.prosody(Shared.RULES, "音声合成")).isEqualTo("^オ[ンセーゴ]ーセー$");
    assertThat(Shared.prosody(without("rules/compounds.drl"), "音声合成")).isEqualTo("^オ]ンセーゴーセー$");
  }

  @ParameterizedTest
  @CsvSource({
    "accents.tsv, word|accent;桜|high, 2, the nucleus as a number",
    "accents.tsv, word|accent|class;桜|1|C9, 2, C1 to C5",
    "accents.tsv, word|pitch, 1, the header must name",
    "words.tsv, word|reading|accent;# note;桜餅|sakura|3, 3, kana",
    "words.tsv, word|reading|accent;桜餅|サクラモチ|6, 2, 0 to 5",
    "attached-words.tsv, word|host|mode;が||F9, 2, F1"
  })
  void aBadTableNamesItsLineAndWhatWouldBeRight(String name, String rows, int line, String advice)
      throws IOException {
    Path table =
        Files.writeString(folder.resolve(name), rows.replace('|', '\t').replace(';', '\n'));
    assertThatThrownBy(() -> Sandhi.builder().lexicon(folder).build())
        .isInstanceOf(SandhiException.class)
        .hasMessageStartingWith(table + ":" + line + ": ")
        .hasMessageContaining(advice);
  }

  private static List<String> fates(Sandhi sandhi, String word) {
    return sandhi.trace(word).getDecisions().get(1).getSteps().get(0).getProposals().stream()
        .map(each -> each.getRule().getName() + " " + each.getFate())
        .filter(each -> !each.contains("."))
        .toList();
  }

  private Sandhi with(String rules) throws IOException {
    Path file = folder.resolve("mine.drl");
    Files.writeString(file, "import org.accentsandhi.facts.*;\n" + rules + "\n");
    return Sandhi.builder().engine(Engine.RULES).addRules(file).build();
  }

  private Sandhi without(String deleted) throws IOException {
    for (String file : ruleFiles().filter(each -> !each.equals(deleted)).toList()) {
      Files.copy(Path.of(file), folder.resolve(Path.of(file).getFileName()));
    }
    return Sandhi.builder().engine(Engine.RULES).rules(folder).build();
  }
}
