package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RuleExamplesTest {
  @TestFactory
  Stream<DynamicTest> everyRuleIsDocumentedAndFiresOnItsExamples() {
    return DynamicTest.stream(
        Shared.RULES.getRules().stream(),
        Rule::getName,
        rule -> assertThat(Shared.RULES.check(rule)).isEmpty());
  }
}
