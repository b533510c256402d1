package dev.provisor.impairment;

import static dev.provisor.impairment.Cases.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.accounting.Monitoring;
import dev.provisor.convergence.ConvergenceStudy;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.Vasicek;
import dev.provisor.sensitivity.Bumps;
import dev.provisor.sensitivity.Greek;
import dev.provisor.sensitivity.GreeksStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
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

/** Discrete monitoring under a constant rate. {@link TextbookTest} has it under a volatile one. */
class MonitoringTest {
  private static final double RATE = 0.02;
  private static final Vasicek CONSTANT = new Vasicek(RATE, RATE, 0.2, 0);
  private static final int NODES = 800;

  private static PddModel model(Rule rule, Monitoring monitoring, Line... lines) {
    return Cases.model(CONSTANT, Cases.watched(rule, monitoring), List.of(lines), 1);
  }

  /**
   * The first year's PDD on a cost of 100, with no sampling. The density of the log price under the
   * barrier is carried from look to look by Simpson's rule, and the last step is in closed form.
   */
  private static double recursion(double price, double volatility, double barrier, int looks) {
    double trend = RATE - volatility * volatility / 2;
    double step = 1.0 / looks;
    double deviation = volatility * Math.sqrt(step);
    double spacing = 6 * volatility / NODES;
    double top = Math.log(barrier);
    double first = 0.5 + step;
    double spread = volatility * Math.sqrt(first);
    double mean = Math.log(price / 100) + trend * first;
    double[] mass = new double[NODES + 1];
    Arrays.setAll(
        mass,
        i -> simpson(i) * spacing / spread * Gaussian.density((top - i * spacing - mean) / spread));
    double[] move = new double[2 * NODES + 1];
    Arrays.setAll(
        move,
        k ->
            spacing
                / deviation
                * Gaussian.density(((k - NODES) * spacing - trend * step) / deviation));
    for (int look = 2; look < looks / 2; look++) {
      double[] before = mass.clone();
      for (int to = 0; to <= NODES; to++) {
        double density = 0;
        for (int from = 0; from <= NODES; from++) {
          density += before[from] * move[NODES + from - to];
        }
        mass[to] = simpson(to) * density;
      }
    }
    double pdd = 0;
    for (int i = 0; i <= NODES; i++) {
      double x = top - i * spacing;
      double z = (Math.log(0.8) - x - trend * step) / deviation;
      pdd += mass[i] * (Gaussian.cdf(z) - Math.exp(x + RATE * step) * Gaussian.cdf(z - deviation));
    }
    return 100 * pdd;
  }

  private static double simpson(int node) {
    return (node == 0 || node == NODES ? 1 : node % 2 == 1 ? 4 : 2) / 3.0;
  }

  /** Prices of 170 and more take an importance shift; lower ones take both control variates. */
  @ParameterizedTest
  @CsvSource({
    "SIGNIFICANT_AND_PROLONGED, MONTHLY, 12, 90, SOBOL",
    "SIGNIFICANT_AND_PROLONGED, WEEKLY, 52, 90, ANTITHETIC",
    "SIGNIFICANT_AND_PROLONGED, DAILY, 252, 90, SOBOL",
    "SIGNIFICANT_AND_PROLONGED, MONTHLY, 12, 170, SOBOL",
    "FRENCH_GAAP, MONTHLY, 12, 90, SOBOL",
    "FRENCH_GAAP, MONTHLY, 12, 200, SOBOL",
    "FRENCH_GAAP, WEEKLY, 52, 90, PLAIN",
    "FRENCH_GAAP, DAILY, 252, 170, SOBOL"
  })
  void theFirstYearAgreesWithARecursionOverTheLooks(
      Rule.Preset preset, Monitoring monitoring, int looks, double price, Sampling sampling) {
    Rule rule = Rule.of(preset);
    PddModel model = model(rule, monitoring, Line.of("A", 1, 100, price, 0.3));
    Estimate pdd =
        Cases.horizons(Cases.sampled(model, sampling), Stop.after(1 << 18)).estimate(0, "pdd");
    assertAgrees(pdd, recursion(price, 0.3, rule.barrierLevel(), looks), 0);
    assertThat(pdd.stdError()).isLessThan(0.01 * pdd.value());
  }

  @Test
  void theGreeksAgreeWithDifferencesOfTheRecursion() {
    PddModel model = model(Cases.FRENCH, Monitoring.MONTHLY, Line.of("A", 1, 100, 90, 0.3));
    Bumps automatic =
        new Bumps(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    Table greeks =
        new GreeksStudy(
                Cases.study(model, Stop.at(0.01)),
                List.of(Greek.DELTA, Greek.VEGA),
                automatic,
                false)
            .run(Cases.ENGINE)
            .tables()
            .get(0);
    double delta = (recursion(90.01, 0.3, 0.8, 12) - recursion(89.99, 0.3, 0.8, 12)) / 0.02;
    double vega = (recursion(90, 0.301, 0.8, 12) - recursion(90, 0.299, 0.8, 12)) / 0.002;
    assertAgrees(greeks.estimate(0, "delta"), delta, 0);
    assertAgrees(greeks.estimate(0, "vega"), vega, 0);
  }

  @Test
  void theJointLossOfTwoLinesAgreesWithAPlainLoop() {
    ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(new Seed(3).generator());
    double[] losses = new double[200_000];
    Arrays.setAll(losses, path -> lossOfTwoLines(normal));
    Line line = Line.of("A", 1, 100, 90, 0.3);
    Findings found =
        Cases.run(model(Cases.FRENCH, Monitoring.MONTHLY, line, line), Stop.after(1 << 18), 0.95);

    double impaired = Arrays.stream(losses).filter(loss -> loss > 0).count() / 2e5;
    assertAgrees(
        found.table("horizons").estimate(0, "probability"),
        impaired,
        Math.sqrt(impaired * (1 - impaired) / 2e5));
    double var = found.table("risk").number(0, "var");
    assertThat(Arrays.stream(losses).filter(loss -> loss > var).count() / 2e5)
        .isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 * (1 / 2e5 + 1.0 / (1 << 18)))));
  }

  /** Their correlation is 0.5. */
  private static double lossOfTwoLines(ZigguratSampler normal) {
    double[] prices = {90, 90};
    double[] highest = new double[2];
    for (int month = 1; month <= 12; month++) {
      double common = normal.sample();
      for (int i = 0; i < 2; i++) {
        double shock = Math.sqrt(0.5) * (common + normal.sample());
        prices[i] *= Math.exp((RATE - 0.045) / 12 + 0.3 * Math.sqrt(1.0 / 12) * shock);
        highest[i] = month > 6 ? Math.max(highest[i], prices[i]) : 0;
      }
    }
    return (highest[0] <= 80 ? 100 - prices[0] : 0) + (highest[1] <= 80 ? 100 - prices[1] : 0);
  }

  /** The price falls through its cost between mid-year and the end of July. */
  @ParameterizedTest
  @CsvSource({"0", "0.0005"})
  void aPriceAboveTheBarrierBeforeTheFirstLookStillTriggers(double volatility) {
    Line falling = Cases.line(100, 100 * Math.exp(0.255), volatility, 0.5, 0);
    Stop stop = Stop.after(1 << 12);
    assertThat(
            Cases.horizons(model(Cases.PROLONGED, Monitoring.MONTHLY, falling), stop)
                .number(0, "pdd"))
        .isCloseTo(100 * (1 - Math.exp(0.255 - 0.48)), within(0.01));
    assertThat(
            Cases.horizons(model(Cases.PROLONGED, Monitoring.DAILY, falling), stop)
                .number(0, "pdd"))
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void eulerStepsOnTheLooksAreTheNaiveMethod() {
    Method naive = Method.of(Method.Name.NAIVE).withSteps(12);
    PddModel monthly = model(Cases.FRENCH, Monitoring.MONTHLY, Cases.LINE).with(naive);
    PddModel continuous = model(Cases.FRENCH, Monitoring.CONTINUOUS, Cases.LINE).with(naive);
    assertThat(Cases.horizons(monthly, Stop.after(1 << 10)).number(0, "pdd"))
        .isEqualTo(Cases.horizons(continuous, Stop.after(1 << 10)).number(0, "pdd"));
  }

  @Test
  void whatWouldLookAtOtherPricesIsRefused() {
    PddModel weekly = model(Cases.FRENCH, Monitoring.WEEKLY, Cases.LINE);
    assertThatThrownBy(() -> weekly.with(Cases.ANALYTIC))
        .hasMessageContainingAll("method.name", "analytic", "weekly");
    assertThatThrownBy(() -> weekly.with(Method.of(Method.Name.BRIDGE).withSteps(52)))
        .hasMessageContainingAll("method.name", "bridge", "weekly");
    assertThatThrownBy(() -> weekly.with(Method.of(Method.Name.NAIVE)))
        .hasMessageContainingAll("method.stepsPerYear", "252", "set it to 52");
    assertThatThrownBy(
            () ->
                new ConvergenceStudy(
                    Cases.study(weekly, Stop.at(0.01)),
                    List.of(Method.Name.EXACT),
                    List.of(52),
                    List.of()))
        .hasMessageContainingAll("rule.monitoring", "must be continuous");
  }

  @Test
  void theAssumptionsSayHowPricesAreWatched() {
    Stop stop = Stop.after(64);
    assertThat(Cases.run(model(Cases.FRENCH, Monitoring.WEEKLY, Cases.LINE), stop).assumptions())
        .anyMatch(sentence -> sentence.contains("watched weekly"))
        .anyMatch(sentence -> sentence.contains("52 steps a year, the barrier watched at each"));
    assertThat(Cases.run(Cases.base(1), stop).assumptions())
        .anyMatch(sentence -> sentence.contains("watched continuously"));
  }
}
