package dev.provisor.formulas;

import static dev.provisor.formulas.FormulasTest.closing;
import static dev.provisor.formulas.FormulasTest.equity;
import static dev.provisor.formulas.FormulasTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.random.Seed;
import dev.provisor.rates.Decay;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YearEndTest {

  @Test
  void theChanceGivenTheClosingPriceAveragesToTheFirstYearsProbability() {
    int count = 20_000;
    double mean =
        IntStream.range(0, count)
            .mapToDouble(
                i -> 85 * Math.exp(0.04 - 0.045 + 0.3 * Gaussian.quantile((i + 0.5) / count)))
            .map(price -> closing(85, price, 0.3).year(0.8).orElseThrow().window().lasting())
            .average()
            .orElseThrow();

    assertThat(mean)
        .isCloseTo(
            ExpectedProvision.exact(equity(85, 0.3, 0.04), 0.8, 1).probability(), within(1e-5));
  }

  /**
   * Pins simulated log yields to their end value, and watches them weekly with the usual
   * correction.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 0.03", "0.3, 0.05", "0, 0.03"})
  void aBondFundLastsAsOftenAsItsSimulatedYield(double speed, double longRun) {
    BondFund fund =
        new BondFund(Optional.empty(), 100, 81, 74, 12, 0.03, longRun, speed, 0.2, 0.02);
    DoubleUnaryOperator logYield = price -> Math.log(0.05 + (1 - price / 81) / 12);
    int steps = 104;
    int paths = 40_000;
    Decay decay = new Decay(speed);
    double[] pins =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(
                k ->
                    decay.variance(1.0 * k / steps)
                        * decay.left(1 - 1.0 * k / steps)
                        / decay.variance(1))
            .toArray();
    double carry = decay.left(1.0 / steps);
    double spread = 0.2 * Math.sqrt(decay.variance(1.0 / steps));
    double mean = Math.log(longRun + 0.02);
    double level = logYield.applyAsDouble(80) + 0.5826 * spread;
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(new Seed(1).generator());
    double[] path = new double[steps + 1];
    int lasted = 0;
    for (int i = 0; i < paths; i++) {
      Arrays.setAll(
          path,
          k ->
              k == 0
                  ? Math.log(0.05)
                  : mean + carry * (path[k - 1] - mean) + spread * normal.sample());
      double miss = logYield.applyAsDouble(74) - path[steps];
      lasted +=
          IntStream.range(steps / 2, steps).allMatch(k -> path[k] + pins[k] * miss > level) ? 1 : 0;
    }

    assertThat(fund.year(0.8).window().lasting())
        .isCloseTo(1.0 * lasted / paths, within(4 * 0.5 / Math.sqrt(paths)));
  }

  @Test
  void eachShortcutIsStricterThanTheLast() {
    Table found =
        run(Optional.of(0.04), closing(95, 75, 0.2), closing(80, 77, 0.2), closing(70, 60, 0.2))
            .table("yearEnd");
    Function<String, List<Double>> column =
        name -> IntStream.range(0, 3).mapToObj(row -> found.number(row, name)).toList();

    assertThat(column.apply("byClosingPrice")).containsExactly(25.0, 23.0, 40.0);
    assertThat(column.apply("byInterpolation")).containsExactly(0.0, 23.0, 40.0);
    assertThat(column.apply("byMargin")).containsExactly(0.0, 0.0, 40.0);
    assertThat(column.apply("byCutOff")).containsExactly(0.0, 0.0, 40.0);
    assertThat(found.number(2, "midpointProbability"))
        .isCloseTo(
            1 - Math.exp(-2 * Math.log(80 / 60.0) * Math.log(80 / Math.sqrt(4200)) / 0.02),
            within(1e-12));
  }

  @Test
  void theCalibratedMarginRestoresTheExpectedProvisionAndIsNearThePublishedFourPercent() {
    Equity line = equity(85, 0.2, 0.04);
    double margin = run(Optional.empty(), line).table("margin").number(0, "calibrated");
    int count = 50_000;
    double mean =
        IntStream.range(0, count)
            .mapToDouble(i -> 85 * Math.exp(0.02 + 0.2 * Gaussian.quantile((i + 0.5) / count)))
            .filter(price -> Math.max(price, (85 + price) / 2) < 100 * (0.8 - margin))
            .map(price -> (100 - price) / count)
            .sum();

    assertThat(mean).isCloseTo(ExpectedProvision.exact(line, 0.8, 1).provision(), within(1e-3));
    assertThat(margin).isBetween(0.03, 0.05);
  }
}
