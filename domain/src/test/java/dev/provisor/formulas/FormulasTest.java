package dev.provisor.formulas;

import static dev.provisor.sensitivity.Fixtures.ANALYTIC;
import static dev.provisor.sensitivity.Fixtures.ENGINE;
import static dev.provisor.sensitivity.Fixtures.assertAgrees;
import static dev.provisor.sensitivity.Fixtures.model;
import static dev.provisor.sensitivity.Fixtures.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Provisions;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Seed;
import dev.provisor.rates.Decay;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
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

class FormulasTest {
  private static Equity equity(double price, double volatility, double drift) {
    return new Equity(
        Optional.empty(), 100, price, volatility, drift, false, Optional.empty(), Optional.empty());
  }

  private static Equity closing(double price, double closingPrice, double volatility) {
    return new Equity(
        Optional.empty(),
        100,
        price,
        volatility,
        0.04,
        false,
        Optional.empty(),
        Optional.of(closingPrice));
  }

  private static Findings run(Optional<Double> margin, Equity... lines) {
    return new FormulasStudy(List.of(lines), List.of(), 0.8, Optional.empty(), margin, 0.5)
        .run(ENGINE);
  }

  /** QuantLib's partial-time barrier put, struck at 90 with its barrier at 100, is worth 3.0021. */
  @Test
  void stayingUnderABarrierPricesThePartialTimePut() {
    assertThat(Math.exp(-0.1) * new Lognormal(95, 0.1, 0.25).staysUnder(100, 90).shortfall(90, 1))
        .isCloseTo(3.0021, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "CLEAR, 85, 0.3, 0, 0",
    "CLEAR, 60, 0.01, 0, 0",
    "CLEAR, 140, 0.15, 0, 0",
    "CLEAR, 75, 1.5, 0, 0",
    "PROVISIONED, 85, 0.3, 15, 0",
    "PROVISIONED, 70, 0.3, 10, 0.04",
    "RECOVERABLE, 85, 0.3, 0, 0.02",
    "RECOVERABLE, 85, 0.3, 0, 0.08"
  })
  void theExpectedProvisionIsThatOfTheSimulationAndOfTheQuadrature(
      Expectation.Case expected, double price, double volatility, double held, double rate) {
    Optional<Rule.RecoverableValue> recovery = Optional.of(new Rule.RecoverableValue(rate, 5));
    Equity equity =
        new Equity(
            Optional.empty(),
            100,
            price,
            volatility,
            0.05,
            held > 0,
            Optional.empty(),
            Optional.empty());
    Table found =
        new FormulasStudy(List.of(equity), List.of(), 0.8, recovery, Optional.empty(), 0.5)
            .run(ENGINE)
            .table("firstYear");
    Line line =
        new Line(
            Optional.empty(),
            Optional.empty(),
            1,
            100,
            price,
            volatility,
            0,
            held,
            Optional.of(0.05));
    Rule rule = new Rule(Rule.Preset.FRENCH_GAAP, Optional.empty(), Optional.empty(), recovery);
    PddModel model = model(Vasicek.constant(0), rule, List.of(line), 1);
    Table simulated = study(model, Stop.after(32_768)).run(ENGINE).table("horizons");
    Table exact = study(model.with(ANALYTIC), Stop.at(0.001)).run(ENGINE).table("horizons");

    assertThat(found.cell(0, "case")).isEqualTo(Cell.of(expected));
    assertAgrees(simulated.estimate(0, "provision"), found.number(0, "provision"), 1e-6);
    assertThat(found.number(0, "provision"))
        .isCloseTo(exact.number(0, "provision"), withinPercentage(1e-6));
    if (held == 0) {
      assertThat(found.number(0, "probability"))
          .isCloseTo(exact.number(0, "probability"), withinPercentage(1e-6));
    }
  }

  /**
   * The rule itself strikes the value in one year, and closes the next at each quantile of the
   * price.
   */
  @ParameterizedTest
  @CsvSource({"0.04, CAPPED", "0.09, COVERED"})
  void aLiveRecoverableValueActsAsTheRuleSays(double rate, Expectation.Case expected) {
    Optional<Rule.RecoverableValue> recovery = Optional.of(new Rule.RecoverableValue(rate, 5));
    Provisions rule =
        new Provisions(
            new Rule(Rule.Preset.FRENCH_GAAP, Optional.empty(), Optional.empty(), recovery), 1);
    int count = 20_000;
    double mean = 0;
    for (int i = 0; i < count; i++) {
      rule.open(0, 0);
      rule.close(0, 100, 70, true);
      rule.close(
          0, 100, 70 * Math.exp(0.05 - 0.045 + 0.3 * Gaussian.quantile((i + 0.5) / count)), true);
      mean += rule.held(0) / count;
    }
    double struck = 70 * Math.pow(1 + rate, 5);
    Equity line =
        new Equity(
            Optional.empty(),
            100,
            70,
            0.3,
            0.05,
            struck < 100,
            Optional.of(struck),
            Optional.empty());

    assertThat(Expectation.Case.of(line, true)).isEqualTo(expected);
    assertThat(Expectation.exact(line, 0.8, 1).provision()).isCloseTo(mean, within(1e-5));
  }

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
        .isCloseTo(Expectation.exact(equity(85, 0.3, 0.04), 0.8, 1).probability(), within(1e-5));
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
  void theMidpointShortcutIsTheSimulationFromTheMedianPrice() {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(new Seed(2).generator());
    double midYear = 72 * Math.exp((0.1 - 0.02) / 2);
    int paths = 200_000;
    double lasted = 0;
    double[] ends = new double[paths];
    for (int i = 0; i < paths; i++) {
      ends[i] = midYear * Math.exp(0.04 + 0.2 * Math.sqrt(0.5) * normal.sample());
      lasted +=
          Math.max(0, 1 - Math.exp(-Math.log(80 / midYear) * Math.log(80 / ends[i]) / 0.01))
              / paths;
    }
    double loss = 100 - Arrays.stream(ends).filter(end -> end < 80).average().orElseThrow();
    Expectation shortcut = Expectation.shortcut(equity(72, 0.2, 0.1), 0.8, 1);

    assertThat(shortcut.probability()).isCloseTo(lasted, within(0.003));
    assertThat(shortcut.provision() / shortcut.probability()).isCloseTo(loss, within(0.08));
    assertThat(Expectation.shortcut(equity(82, 0.2, 0.04), 0.8, 1))
        .isEqualTo(new Expectation(0, 0));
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

    assertThat(mean).isCloseTo(Expectation.exact(line, 0.8, 1).provision(), within(1e-3));
    assertThat(margin).isBetween(0.03, 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6, 0.001, 0.5",
    "79.99, 0.001, -0.5",
    "62, 0.001, 0.5",
    "1e6, 0.001, 0",
    "80, 3, 0.5"
  })
  void extremeLinesGiveAProbabilityAndAProvisionWithinCost(
      double price, double volatility, double drift) {
    Table found =
        run(Optional.empty(), equity(price, volatility, drift), closing(price, 70, volatility))
            .table("firstYear");

    assertThat(found.number(0, "probability")).isBetween(0.0, 1.0);
    assertThat(found.number(0, "provision")).isBetween(0.0, 100.0);
    assertThat(found.number(0, "shortcutProvision")).isBetween(0.0, 100.0);
  }

  @Test
  void aLineThatCannotExistIsRefused() {
    assertThatThrownBy(
            () ->
                new Equity(
                    Optional.empty(), 100, 70, 0.2, 0, false, Optional.of(85.0), Optional.empty()))
        .hasMessageStartingWith("provisioned: found false");
  }
}
