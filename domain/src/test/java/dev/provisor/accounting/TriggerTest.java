package dev.provisor.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriggerTest {
  @ParameterizedTest
  @CsvSource({
    "0.8, 1, 100, 79, 99, true",
    "0.8, 1, 100, 81, 99, false",
    "0.8, 1, 100, 79, 101, false",
    "0.8, 1, 100, 80, 100, true",
    // The closing price is in the window, so the lower of the two levels binds it.
    "0.8, 0.7, 100, 75, 0, false",
    // In double precision, 0.7 x 90 is 62.99999999999999.
    "0.7, 0.7, 90, 63, 63, true",
    "0.7, 0.7, 90, 63, 63.000001, false"
  })
  void bothLevelsMustHoldAndATieTriggers(
      double threshold, double barrier, double cost, double price, double highest, boolean met) {
    assertThat(new Trigger(threshold, barrier, Monitoring.DAILY).isMet(cost, price, highest))
        .isEqualTo(met);
  }
}
