package dev.provisor.config.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.config.tables.PriceJumps.Jump;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceJumpsTest {
  private static final LocalDate START = LocalDate.of(2020, 1, 1);

  /** Lognormal prices, with the moves of some steps replaced by these factors. */
  private static List<Jump> jumps(double volatility, int days, Map<Integer, Double> factors) {
    Random random = new Random(7);
    NavigableMap<LocalDate, Double> prices = new TreeMap<>();
    double price = 100;
    for (int step = 0; step < 500; step++) {
      double usual = Math.exp(volatility * Math.sqrt(days / 252.0) * random.nextGaussian());
      price *= factors.getOrDefault(step, usual);
      prices.put(START.plusDays((long) step * days), price);
    }
    return PriceJumps.in(prices);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "1, 0.667", "1, 10", "7, 0.51", "30, 0.25"})
  void aSplitIsNamedByTheDateOfItsFirstPrice(int days, double factor) {
    assertThat(jumps(0.25, days, Map.of(100, factor)))
        .extracting(Jump::date)
        .containsExactly(START.plusDays(100L * days));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1.3, 1000})
  void aSlipIsNamedOnce(double factor) {
    assertThat(jumps(0.25, 1, Map.of(100, factor, 101, 1 / factor)))
        .singleElement()
        .matches(jump -> jump.slip() && jump.date().equals(START.plusDays(100)));
  }

  @Test
  void aCrashOrAVolatilePriceIsNeither() {
    assertThat(jumps(0.25, 1, Map.of(100, 0.75))).isEmpty();
    assertThat(jumps(0.25, 1, Map.of(100, 0.66, 101, 1.08, 102, 1.07))).isEmpty();
    assertThat(jumps(0.8, 30, Map.of())).isEmpty();
  }
}
