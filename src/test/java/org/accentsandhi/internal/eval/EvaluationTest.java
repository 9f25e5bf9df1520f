package org.accentsandhi.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.accentsandhi.Engine;
import org.accentsandhi.Shared;
import org.accentsandhi.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluationTest {
  private static Evaluation evaluate(Engine engine, boolean given, String... rows) {
    Evaluation evaluation = new Evaluation(Shared.RULES, engine, given);
    Stream.of(rows).map(LabelledFile::rowOrText).map(evaluation::analyse).forEach(evaluation::add);
    return evaluation;
  }

  @ParameterizedTest
  @CsvSource({
    "NUMERALS, 三本ある, サ]ンボン#ア]ル, 1, 1",
    "NUMERALS, 三本ある, ミ]ツモト#ア]ル, 0, 1",
    "NUMERALS, 雨が降る, ア]メガ#フ]ル, 0, 0",
    "LOANWORDS, テレビを見る, テ]レビヲ#ミ]ル, 1, 1",
    "COMPOUNDS, 経済界が動く, ケ]ーザイカイガ#ウゴ]ク, 0, 1",
    "ORACLE, 経済界が, ケーザイカイガ, 1, 1",
    "ORACLE, 雨が, アメ]ガ, 0, 1",
    "ORACLE, 雨が, ユキ]ガ, 0, 0",
  })
  void countsEachFigureOverItsOwnCases(
      Figure figure, String text, String label, int part, int whole) {
    assertThat(evaluate(Engine.RULES, false, text + "\t" + label).figures())
        .containsEntry(figure, new Share(part, whole));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void givenBoundariesAreFollowedButReadingsAreNot(Engine engine) {
    String row = "雨が降る\tア]メ#ガフ]ル";
    assertThat(evaluate(engine, false, row).figures())
        .containsEntry(Figure.BOUNDARY_F1, new Share(0, 2));
    assertThat(evaluate(engine, true, row).figures())
        .containsEntry(Figure.BOUNDARY_F1, new Share(2, 2));
    assertThat(evaluate(engine, true, "私は\tワタクシワ").figures())
        .containsEntry(Figure.READING, new Share(0, 1));
  }

  @Test
  void tellsOfEachRuleHowItFared() {
    List<RuleTally.Count> counts =
        evaluate(Engine.RULES, false, "経済界\tケーザ]イカイ", "経済界\tケーザイカイ", "経済界\tアイウ")
            .getRules()
            .counts();
    assertThat(counts).hasSameSizeAs(Shared.RULES.getRules());
    assertThat(
            counts.stream()
                .map(
                    count ->
                        "%s %d %d %d %d"
                            .formatted(
                                count.rule(),
                                count.fired(),
                                count.chosen(),
                                count.right().part(),
                                count.wrong())))
        .contains(
            "compound.preaccenting 3 3 1 1",
            "shift.diphthong 3 3 1 1",
            "compound.variant.short-element 3 0 0 0",
            "attached.subordinate 0 0 0 0");
  }

  @Test
  void countsTheNucleiThatRulesSettleAlone() {
    String[] rows = {"経済界\tケーザ]イカイ", "雨\tア]メ", "雨\tアメ"};
    long byRule =
        Stream.of(rows)
            .flatMap(
                row ->
                    Shared.RULES
                        .withEngine(Engine.HYBRID)
                        .trace(LabelledFile.rowOrText(row).text())
                        .getDecisions()
                        .stream())
            .filter(
                decision ->
                    decision.getKind() == Trace.Decision.Kind.NUCLEUS && !decision.isByModel())
            .count();
    assertThat(evaluate(Engine.HYBRID, false, rows).figures())
        .containsEntry(Figure.RULES_ALONE, new Share(byRule, 3));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void takesTextsWithNothingToSayOrSeveralSentences(Engine engine) {
    for (boolean given : List.of(false, true)) {
      assertThat(evaluate(engine, given, "\tア", "…\tア", "雨。雨。\tア]メ_ア]メ").figures())
          .containsEntry(Figure.PHRASE, new Share(2, 4));
    }
  }
}
