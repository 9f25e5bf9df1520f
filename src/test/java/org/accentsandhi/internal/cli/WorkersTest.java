package org.accentsandhi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.accentsandhi.Sandhi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private static final int TASKS = 2000;

  private final List<Integer> results = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "2, 1, 256", "3, 1, 384", "2, " + Sandhi.MAX_TEXT_LENGTH / 4 + ", 4"})
  void keepsTheOrderWithFewTasksWaiting(int threads, int length, int mostWaiting) {
    try (Workers<Integer> workers = new Workers<>(threads, results::add)) {
      for (int task : upTo(TASKS)) {
        workers.submit(() -> task, length);
        assertThat(task + 1 - results.size()).isLessThanOrEqualTo(mostWaiting);
      }
      workers.drain();
    }
    assertThat(results).isEqualTo(upTo(TASKS));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 127, 128, 129, TASKS - 1})
  void aFailureComesAfterTheResultsBeforeItAndNoneFollows(int failing) {
    try (Workers<Integer> workers = new Workers<>(2, results::add)) {
      assertThatThrownBy(
              () -> {
                upTo(TASKS).forEach(task -> workers.submit(() -> unless(failing, task), 1));
                workers.drain();
              })
          .hasMessage("task " + failing);
      workers.drain();
    }
    assertThat(results).isEqualTo(upTo(failing));
  }

  private static int unless(int failing, int task) {
    if (task == failing) {
      throw new IllegalStateException("task " + task);
    }
    return task;
  }

  private static List<Integer> upTo(int end) {
    return IntStream.range(0, end).boxed().toList();
  }
}
