package org.accentsandhi.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryIndexTest {
  @ParameterizedTest
  @CsvSource({
    "READING, トウキョウ, 東京",
    "READING, トーキョー, 東京",
    "READING, ツヅク, 続く",
    "LATIN, Malaysia, マレーシア",
    "LATIN, LIGHT, ライト"
  })
  void findsAnEntryByItsKey(EntryIndex index, String key, String text) {
    assertThat(index.find(key).mapToObj(id -> Unidic.get().entry(id).getText())).contains(text);
  }

  @ParameterizedTest
  @CsvSource({"READING, ヌギョペ", "READING, ''", "LATIN, zzzzzz", "LATIN, ''"})
  void findsNothingForAnUnknownKey(EntryIndex index, String key) {
    assertThat(index.find(key)).isEmpty();
  }
}
