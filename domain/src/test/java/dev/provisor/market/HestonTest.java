package dev.provisor.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class HestonTest {
  /** From QuantLib 1.29, by validation/heston_prices.py. The last two models violate Feller's. */
  @ParameterizedTest
  @CsvSource({
    "0.04, 0.05, 1.5, 0.35, -0.7, 0.2, 90, 0.737993526",
    "0.04, 0.05, 1.5, 0.35, -0.7, 1, 70, 0.817717866",
    "0.04, 0.05, 1.5, 0.35, -0.7, 1, 100, 7.911573103",
    "0.04, 0.05, 1.5, 0.35, -0.7, 10, 140, 53.695582102",
    "0.04, 0.05, 1.5, 0.35, -0.7, 30, 100, 44.084201730",
    "0.04, 0.04, 0.5, 1.0, -0.9, 0.2, 90, 1.028658974",
    "0.04, 0.04, 0.5, 1.0, -0.9, 1, 70, 1.199097853",
    "0.04, 0.04, 0.5, 1.0, -0.9, 1, 100, 4.403384204",
    "0.04, 0.04, 0.5, 1.0, -0.9, 10, 140, 40.295774436",
    "0.04, 0.04, 0.5, 1.0, -0.9, 30, 100, 25.442434954",
    "0.09, 0.09, 1.0, 1.0, 0.3, 0.2, 90, 1.236816088",
    "0.09, 0.09, 1.0, 1.0, 0.3, 1, 70, 1.163985896",
    "0.09, 0.09, 1.0, 1.0, 0.3, 1, 100, 10.242110044",
    "0.09, 0.09, 1.0, 1.0, 0.3, 10, 140, 66.211062055",
    "0.09, 0.09, 1.0, 1.0, 0.3, 30, 100, 58.940010741",
  })
  void putsMatchQuantLib(ArgumentsAccessor row) {
    Heston model =
        new Heston(
            row.getDouble(0),
            row.getDouble(1),
            row.getDouble(2),
            row.getDouble(3),
            row.getDouble(4));
    assertThat(put(model, row.getDouble(5), row.getDouble(6)))
        .isCloseTo(row.getDouble(7), within(1e-7));
  }

  /** Andersen's hardest case, where the variance is at zero much of the time. */
  @Test
  void pathsRepriceQuantLibsPutsWhenFellersConditionIsViolated() {
    AssetModel.Step step = new Heston(0.04, 0.04, 0.5, 1, -0.9).step(0.25);
    Draws draws = new Draws();
    for (int path = 0; path < 100_000; path++) {
      step.restart();
      double log = 0;
      for (int quarter = 0; quarter < 4; quarter++) {
        log += step.logReturn(draws.normals(step.draws()), 0);
      }
      double price = 100 * Math.exp(log);
      draws.add("price", price);
      draws.add("far put", Math.max(0, 70 - price));
      draws.add("put", Math.max(0, 100 - price));
    }
    draws.assertMean("price", 100);
    draws.assertMean("far put", 1.199097853);
    draws.assertMean("put", 4.403384204);
  }

  @Test
  void aVarianceThatCannotMoveGivesBlackScholes() {
    Heston still = new Heston(0.04, 0.04, 1, 0, -0.7);
    assertThat(put(still, 2, 90)).isCloseTo(new Black(100, 0.08).put(90), within(1e-6));
    AssetModel.Step step = still.step(1);
    double[] normals = new Draws().normals(step.draws());
    assertThat(step.logReturn(normals, 0)).isCloseTo(-0.02 + 0.2 * normals[0], within(1e-4));
  }

  @Test
  void noVarianceAtAllGivesAConstantPrice() {
    Heston none = new Heston(0, 0, 1, 0.5, -0.7);
    AssetModel.Step step = none.step(1);
    assertThat(step.logReturn(new Draws().normals(step.draws()), 0)).isZero();
    assertThat(put(none, 1, 110)).isEqualTo(10);
  }

  private static double put(Heston model, double expiry, double strike) {
    return model.put(new Black(100, model.meanVariance() * expiry), strike, expiry);
  }
}
