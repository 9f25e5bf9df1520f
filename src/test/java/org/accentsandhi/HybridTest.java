package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.accentsandhi.facts.Verb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the hybrid engine may and may not do. */
class HybridTest {
  private static final Sandhi HYBRID = Shared.RULES.withEngine(Engine.HYBRID);

  @TempDir Path folder;

  @Provide
  Arbitrary<String> sentences() {
    return Arbitraries.of(
            "市場", "人", "の", "が", "を", "は", "に", "、", "経済", "状況", "式", "赤い", "花", "食べて", "いる", "こと",
            "三本", "お", "手紙", "高く", "なる", "だけ", "東京", "大学", "読む", "だろう", "ザモペンタス", "働く", "か")
        .list()
        .ofMinSize(1)
        .ofMaxSize(9)
        .map(words -> String.join("", words));
  }

  @Property(tries = 300)
  void ranksOnlyOutcomesOfRulesAndOnlyWhereTheyConflict(@ForAll("sentences") String text) {
    Trace trace = HYBRID.trace(text);

    assertThat(trace.getAnalysis()).isEqualTo(HYBRID.analyze(text));
    for (Trace.Decision decision : trace.getDecisions()) {
      List<Trace.Proposal> proposals = decision.getProposals();
      assertThat(proposals)
          .filteredOn(proposal -> !proposal.getRule().getFile().isEmpty())
          .extracting(Trace.Proposal::getOutcome)
          .contains(decision.getChosen());
      if (decision.isByModel()) {
        assertThat(proposals.stream().map(Trace.Proposal::getOutcome).distinct())
            .hasSizeGreaterThan(1);
      }
      for (Trace.Step step : decision.getSteps()) {
        if (step.getProposals().stream().anyMatch(proposal -> proposal.getVerb() == Verb.DECIDE)) {
          assertThat(step.getProposals())
              .noneMatch(proposal -> proposal.getFate() == Trace.Fate.LESS_LIKELY);
        }
      }
    }
  }

  @Property(tries = 100)
  void everyPhraseHasAConfidenceAndNucleiWhoseProbabilitiesAddUp(@ForAll("sentences") String text) {
    for (Engine engine : List.of(Engine.HYBRID, Engine.CRF)) {
      for (Phrase phrase : HYBRID.withEngine(engine).trace(text).getAnalysis().getPhrases()) {
        assertThat(phrase.getConfidence().orElseThrow()).isStrictlyBetween(0.0, 1.0);
        assertThat(
                phrase.getAlternatives().stream()
                    .mapToDouble(other -> other.getProbability().orElseThrow())
                    .sum())
            .isLessThan(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"decide", "prefer", "propose"})
  void usersNewRuleWinsAgainstWhatTheModelLearnt(String verb) throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("mine.drl"),
            """
        import org.accentsandhi.facts.*;
        rule "mine"
        when
            $j : Join(word.text == "状況")
        then
            $j.%s($j.getHostMorae() + 3);
        end
        """
                .formatted(verb));
    Sandhi mine = Sandhi.builder().addRules(rule).build();

    assertThat(Format.PROSODY.render(mine.analyze("経済状況"))).isEqualTo("^ケ[ーザイジョーキョ]ー$");
  }

  @Test
  void ranksANucleusInALaterWordOfAnAddedBunsetsu() {
    assertThat(
            HYBRID
                .withBoundaries(Boundaries.MARKED)
                .analyze("持っていきます")
                .getPhrases()
                .get(0)
                .getAlternatives())
        .extracting(Alternative::getNucleus)
        .containsAnyOf(1, 6);
  }

  @Test
  void traceShowsProbabilitiesAndEvidence() {
    Trace.Decision nucleus =
        HYBRID.withBoundaries(Boundaries.MARKED).trace("経済状況").getDecisions().stream()
            .filter(decision -> decision.getKind() == Trace.Decision.Kind.NUCLEUS)
            .findFirst()
            .orElseThrow();

    assertThat(nucleus.isByModel()).isTrue();
    assertThat(
            nucleus.getProposals().stream()
                .mapToDouble(proposal -> proposal.getProbability().orElseThrow())
                .sum())
        .isCloseTo(1, within(1e-9));
    assertThat(nucleus.getProposals().get(0).getEvidence()).isNotEmpty();
  }
}
