package org.accentsandhi.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnidicTest {
  @Test
  void sizeIsTheNumberOfEntries() {
    assertThat(Unidic.get().entry(Unidic.SIZE - 1).getText()).isNotEmpty();
    assertThatThrownBy(() -> Unidic.get().entry(Unidic.SIZE))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void findsHomographs() {
    assertThat(IntStream.of(Unidic.get().idsOf("方")).mapToObj(Unidic.get()::entry))
        .extracting(Entry::getReading)
        .contains("カタ", "ホー");
  }
}
