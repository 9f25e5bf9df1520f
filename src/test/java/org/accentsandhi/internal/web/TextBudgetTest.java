package org.accentsandhi.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.accentsandhi.internal.format.Printable;
import org.junit.jupiter.api.Test;

class TextBudgetTest {
  private final TextBudget budget = new TextBudget(100_000);

  @Test
  void refusesALongTextUntilThereIsRoom() {
    TextBudget.Share second = budget.open();
    try (TextBudget.Share first = budget.open()) {
      assertThat(first.resize(90_000)).isTrue();
      assertThat(second.resize(40_000)).isFalse();
      assertThat(first.resize(60_000)).isTrue();
      assertThat(second.resize(40_000)).isTrue();
      assertThat(second.resize(40_001)).isFalse();
    }
    assertThat(budget.open().resize(60_000)).isTrue();
  }

  @Test
  void takesAnyTextThatIsAloneAndShortOnesBesideIt() {
    assertThat(budget.open().resize(1_000_000)).isTrue();
    assertThat(budget.open().resize(Printable.SHORT_TEXT)).isTrue();
    assertThat(budget.open().resize(Printable.SHORT_TEXT + 1)).isFalse();
  }
}
