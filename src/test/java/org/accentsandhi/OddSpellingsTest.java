package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OddSpellingsTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "𠮷", "𩸽", "髙", "學", "々", "ゝ", "ゞ", "ヾ", "翠", "嵐", "彁", "あと", "押し", "か", "3", "萬", "、",
            "ー")
        .list()
        .ofMinSize(1)
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 200)
  void wordsKeepTheirPlaceInTheText(@ForAll("texts") String text) {
    int end = 0;
    for (Phrase phrase : Shared.RULES.analyze(text).getPhrases()) {
      for (Word word : phrase.getWords()) {
        assertThat(word.getStart()).isGreaterThanOrEqualTo(end);
        assertThat(text.substring(word.getStart(), word.getEnd())).isEqualTo(word.getText());
        end = word.getEnd();
      }
    }
  }
}
