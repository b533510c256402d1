package dev.provisor.formulas;

import static dev.provisor.impairment.Cases.ANALYTIC;
import static dev.provisor.impairment.Cases.ENGINE;
import static dev.provisor.impairment.Cases.assertAgrees;
import static dev.provisor.impairment.Cases.model;
import static dev.provisor.impairment.Cases.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.accounting.Provisions;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Seed;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  static Equity equity(double price, double volatility, double drift) {
    return new Equity(
        Optional.empty(), 100, price, volatility, drift, false, Optional.empty(), Optional.empty());
  }

  static Equity closing(double price, double closingPrice, double volatility) {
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

  static Findings run(Optional<Double> margin, Equity... lines) {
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
      ExpectedProvision.Case expected, double price, double volatility, double held, double rate) {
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
  void aLiveRecoverableValueActsAsTheRuleSays(double rate, ExpectedProvision.Case expected) {
    Optional<Rule.RecoverableValue> recovery = Optional.of(new Rule.RecoverableValue(rate, 5));
    Provisions rule =
        new Provisions(
            new Rule(Rule.Preset.FRENCH_GAAP, Optional.empty(), Optional.empty(), recovery)
                .provisioning(),
            1);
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

    assertThat(ExpectedProvision.Case.of(line, true)).isEqualTo(expected);
    assertThat(ExpectedProvision.exact(line, 0.8, 1).provision()).isCloseTo(mean, within(1e-5));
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
    ExpectedProvision shortcut = ExpectedProvision.shortcut(equity(72, 0.2, 0.1), 0.8, 1);

    assertThat(shortcut.probability()).isCloseTo(lasted, within(0.003));
    assertThat(shortcut.provision() / shortcut.probability()).isCloseTo(loss, within(0.08));
    assertThat(ExpectedProvision.shortcut(equity(82, 0.2, 0.04), 0.8, 1))
        .isEqualTo(new ExpectedProvision(0, 0));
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
