package org.accentsandhi.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
  /** The figures are phrase, sentence, nucleus, boundary F1, pitch, reading and mora error. */
  @ParameterizedTest
  @CsvSource({
    "^ケ[イザ]イヲ_ミ]ル$, ケーザ]イオ#ミ]ル, 2/2 1/1 2/2 2/2 7/7 1/1 0/7",
    "ハナ, ハナ], 1/1 1/1 1/1 0/0 2/2 1/1 0/2",
    "ハ]シガ#ア]ル, ハシ]ガ#ア]ル, 1/2 0/1 1/2 2/2 3/5 1/1 0/5",
    "ハ]シガ#ア]ル, ハ]シガアル, 0/2 0/1 0/0 0/1 4/5 1/1 0/5",
    "ワタシワ#ミ]ル, ワタクシワ#ミ]ル, 1/2 0/1 1/1 2/2 6/6 0/1 1/6",
    "ア]メ|アメ, アメ, 1/1 1/1 1/1 0/0 2/2 1/1 0/2",
    "ア]メ, '', 0/1 0/1 0/0 0/0 0/2 0/1 2/2",
  })
  void countsWhatIsHeard(String label, String predicted, String expected) {
    Map<Figure, Share> figures =
        new TreeMap<>(Score.of(List.of(label.split("\\|")), predicted).figures());
    assertThat(figures.values())
        .map(share -> share.part() + "/" + share.whole())
        .containsExactly(expected.split(" "));
  }

  @Test
  void alignsTheLongestRunFirstAndTheEarliestOfEquals() {
    assertThat(Block.shared(List.of("abxcd".split("")), List.of("cdab".split(""))))
        .containsExactly(new Block(0, 2, 2));
    assertThat(Block.shared(List.of("axbcdye".split("")), List.of("abcde".split(""))))
        .containsExactly(new Block(0, 0, 1), new Block(2, 1, 3), new Block(6, 4, 1));
  }

  @Test
  void weighsEachBinsGapByItsSize() {
    Calibration calibration = new Calibration();
    calibration.add(1.0, true);
    calibration.add(0.9, false);
    calibration.add(0.3, true);
    assertThat(calibration.bins())
        .map(Calibration.Bin::right)
        .containsExactly(new Share(1, 1), new Share(1, 2));
    assertThat(calibration.error()).isCloseTo((0.9 + 0.7) / 3, within(1e-9));
  }
}
