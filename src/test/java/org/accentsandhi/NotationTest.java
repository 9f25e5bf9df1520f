package org.accentsandhi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private static final List<String> DIGITS =
      List.of("ゼロ", "イチ|イッ", "ニ", "サン", "ヨン", "ゴ", "ロク|ロッ", "ナナ", "ハチ|ハッ", "キュー");
  private static final List<String> POWERS =
      List.of("ジュー|ジュッ", "[ヒビピ]ャク", "[セゼ]ン", "マン", "オク", "チョー");
  private static final long[] VALUES = {10, 100, 1000, 10_000, 100_000_000, 1_000_000_000_000L};
  private static final Pattern NAME =
      Pattern.compile(
          Stream.concat(DIGITS.stream(), POWERS.stream())
              .collect(Collectors.joining(")|(", "\\G(?:(", "))")));

  @Property(seed = "3", tries = 300)
  void anIntegersReadingParsesBackToIt(@ForAll @LongRange(max = 9_999_999_999_999_999L) long n) {
    assertThat(parse(reading(Long.toString(n)))).isEqualTo(n);
    assertThat(parse(reading(String.format(Locale.ROOT, "%,d", n)))).isEqualTo(n);
  }

  @Property(seed = "3", tries = 300)
  void wordsTileAnyMixtureOfDigitsAndSigns(@ForAll("notations") String text) {
    for (Sandhi sandhi : List.of(Shared.RULES, Shared.MARKED)) {
      assertThat(
              sandhi.analyze(text).getWords().stream()
                  .map(Word::getText)
                  .collect(Collectors.joining()))
          .isEqualTo(text);
    }
  }

  @Provide
  Arbitrary<String> notations() {
    return Arbitraries.strings()
        .withChars("00112259３/:.,-〜¥$%+=½²①℃m点分の月一 ")
        .ofMinLength(1)
        .ofMaxLength(14);
  }

  @Test
  void readsFourHundredDigitsOneByOne() {
    assertThat(reading("12".repeat(200))).isEqualTo("イチニー".repeat(200));
  }

  @ParameterizedTest
  @CsvSource({"10:30/に, ジュージサンジュップン", "$5/です, ゴドル"})
  void aWordThatIsNotWrittenStaysBeforeTheMarkedSlash(String text, String reading) {
    assertThat(Shared.MARKED.analyze(text).getPhrases().get(0).getReading()).isEqualTo(reading);
  }

  @Test
  void aMarkedSlashMakesNoFraction() {
    assertThat(Shared.MARKED.analyze("1/2").getPhrases())
        .extracting(Phrase::getText)
        .containsExactly("1/", "2");
  }

  @Test
  void theTraceShowsTheWording() {
    assertThat(Shared.RULES.trace("10:45").getDecisions().get(0).getChosen()).isEqualTo("10時45分");
  }

  @Test
  void aBadRowIsReportedWithItsLine(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("notations.tsv"), "kind\tsigns\tpattern\twording\nx\t:\t(:)\t$2\n");
    assertThatThrownBy(() -> Sandhi.builder().lexicon(folder).build())
        .hasMessageContaining("notations.tsv:2: the wording $2 names group 2");
  }

  private static String reading(String text) {
    return Shared.RULES.analyze(text).getWords().stream()
        .map(Word::getReading)
        .collect(Collectors.joining());
  }

  private static long parse(String reading) {
    long total = 0;
    long group = 0;
    long digit = 0;
    int end = 0;
    for (Matcher name = NAME.matcher(reading); name.find(); end = name.end()) {
      int index = 0;
      while (name.group(index + 1) == null) {
        index++;
      }
      if (index < DIGITS.size()) {
        digit = index;
        continue;
      }
      long power = VALUES[index - DIGITS.size()];
      if (power < 10_000) {
        group += Math.max(1, digit) * power;
      } else {
        total += (group + digit) * power;
        group = 0;
      }
      digit = 0;
    }
    assertThat(end).as(reading).isEqualTo(reading.length());
    return total + group + digit;
  }
}
