package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.accentsandhi.internal.format.Style;
import org.accentsandhi.internal.format.TraceText;
import org.junit.jupiter.api.Test;

class SandhiTest {
  private static final Sandhi SANDHI = Sandhi.create();

  @Provide
  Arbitrary<String> texts() {
    String parts = "猫 が は を 食べ ませ ん た 経済 界 お 三 本 12 . ー ッ ゃ ｶﾞ ㍿ バイオリン abc 、 。 ？ 「 」 / 😀 𠮷 \n \t";
    return Arbitraries.of(parts.split(" ")).list().ofMaxSize(25).map(all -> String.join("", all));
  }

  @Property(tries = 300)
  void anyTextGivesAWellFormedAnalysis(@ForAll("texts") String text, @ForAll boolean marked) {
    Analysis analysis = (marked ? Shared.MARKED : SANDHI).analyze(text);
    assertThat(analysis.getWords().stream().map(Word::getText).collect(Collectors.joining()))
        .isEqualTo(text);
    for (Phrase phrase : analysis.getPhrases()) {
      assertThat(phrase.getText()).isEqualTo(text.substring(phrase.getStart(), phrase.getEnd()));
      assertThat(phrase.getMorae()).isNotEmpty();
      assertThat(phrase.getNucleus()).isBetween(0, phrase.getMorae().size());
    }
    assertThat(Format.PROSODY.render(analysis) + Format.JSON.render(analysis)).doesNotContain("\n");
  }

  @Property(tries = 300)
  void theTraceAccountsForTheAnalysis(@ForAll("texts") String text, @ForAll boolean marked) {
    Sandhi sandhi = marked ? Shared.MARKED : SANDHI;
    Trace trace = sandhi.trace(text);
    assertThat(trace.getAnalysis()).isEqualTo(sandhi.analyze(text));
    assertThat(trace.getDecisions())
        .filteredOn(decision -> decision.getKind() == Trace.Decision.Kind.NUCLEUS)
        .extracting(Trace.Decision::getChosen)
        .isEqualTo(trace.getAnalysis().getPhrases().stream().map(Phrase::getNucleus).toList());
    for (Trace.Decision decision : trace.getDecisions()) {
      assertThat(decision.getProposals())
          .filteredOn(proposal -> proposal.getFate() == Trace.Fate.CHOSEN)
          .extracting(Trace.Proposal::getOutcome)
          .containsOnly(decision.getChosen());
    }
    assertThat(TraceText.render(trace, Style.COLOUR, false).replaceAll("\033\\[[\\d;]*m", ""))
        .isEqualTo(TraceText.render(trace, Style.PLAIN, false));
  }

  @Test
  void threadsShareAnInstance() throws Exception {
    List<String> texts =
        IntStream.range(0, 300).mapToObj(n -> "経済界が".repeat(n % 5) + n + "本食べた").toList();
    List<Callable<Analysis>> calls =
        texts.stream().<Callable<Analysis>>map(text -> () -> SANDHI.analyze(text)).toList();
    ExecutorService pool = Executors.newFixedThreadPool(6);
    List<Future<Analysis>> results = pool.invokeAll(calls);
    pool.shutdown();
    for (int i = 0; i < texts.size(); i++) {
      assertThat(results.get(i).get()).isEqualTo(SANDHI.analyze(texts.get(i)));
    }
  }

  @Test
  void keepsAFinalNucleusApartFromFlat() {
    assertThat(Shared.RULES.analyze("橋").getPhrases().get(0).getNucleus()).isEqualTo(2);
    assertThat(Shared.RULES.analyze("端").getPhrases().get(0).getNucleus()).isZero();
  }

  @Test
  void refusesATextPastTheLimit() {
    assertThatThrownBy(() -> SANDHI.analyze("あ".repeat(Sandhi.MAX_TEXT_LENGTH + 1)))
        .isInstanceOf(SandhiException.class)
        .hasMessageContaining("1,000,000");
  }
}
