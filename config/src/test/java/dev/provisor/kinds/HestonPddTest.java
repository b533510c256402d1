package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.market.Black;
import dev.provisor.market.Heston;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast estimator under Heston's model, against closed forms and the plain estimator. */
class HestonPddTest {
  private static final String STUDY =
      """
      kind: pdd
      economy:
        rates: {initial: 0, mean: 0, speed: 0.2, volatility: 0}
        assets:
          - {name: other, volatility: 0.15}
          - {name: index, model: heston, variance: 0.04, meanVariance: 0.06, speed: 1, volatilityOfVariance: 0.9, correlation: -0.7}
      portfolio:
        lines: [{cost: 110, price: 100, asset: index}]
      risk: {levels: []}
      stop: {paths: 262144}
      """;

  private static final String WILD_RATES =
      "economy.rates={initial: 0.01, mean: 0.06, speed: 0.3, volatility: 0.025}";

  /** With no barrier and the threshold at cost, the first year's PDD is a put. */
  @ParameterizedTest
  @CsvSource({"0.3, -0.7, daily", "0.9, -0.7, continuous", "2, 0.5, monthly"})
  void aPutHasItsFourierPrice(double xi, double rho, String monitoring) {
    Heston model = new Heston(0.04, 0.06, 1, xi, rho);
    Estimate found =
        Studies.run(
                STUDY,
                "economy.assets.1.volatilityOfVariance=" + xi,
                "economy.assets.1.correlation=" + rho,
                "rule={threshold: 1, barrier: 10, monitoring: " + monitoring + "}")
            .table("horizons")
            .estimate(0, "pdd");
    agree(found, Estimate.exact(model.put(new Black(100, 0.06), 110, 1)));
    assertThat(found.stdError()).isLessThan(0.02);
  }

  /** The lognormal estimator shares no path with it, and both are far finer than the plain one. */
  @ParameterizedTest
  @CsvSource({"continuous, 0.6", "weekly, -0.6", "monthly, 0"})
  void aVarianceThatDoesNotMoveGivesTheLognormalFigures(String monitoring, double withRate) {
    Function<String, Findings> run =
        model ->
            Studies.run(
                STUDY,
                WILD_RATES,
                "horizons=[1, 3]",
                "discounting=path",
                "rule.monitoring=" + monitoring,
                "economy.assets=[{name: index, dividendYield: 0.02, " + model + "}]",
                "economy.dependence.correlation=" + withRate,
                "portfolio.lines=[{cost: 110, price: 100, asset: index, beta: 1.5, ownVolatility: 0.2, dividendYield: 0.01}]");
    Findings heston =
        run.apply(
            "model: heston, variance: 0.04, meanVariance: 0.04, speed: 1, volatilityOfVariance: 0, correlation: -0.5");
    assertThat(heston.assumptions()).anyMatch(text -> text.startsWith("Method exact"));
    agree(heston, run.apply("volatility: 0.2"), "horizons");
  }

  /** Feller's condition fails. Seventeen followers make two groups, beside lognormal lines. */
  @ParameterizedTest
  @ValueSource(strings = {"significant-and-prolonged", "{preset: french-gaap, monitoring: daily}"})
  void aMixedPortfolioAgreesWithThePlainEstimator(String rule) {
    String followers =
        IntStream.range(0, 17)
            .mapToObj(
                i ->
                    "{cost: %d, price: 100, asset: index, beta: %s, ownVolatility: %s, provision: %d}"
                        .formatted(
                            100 + 3 * i, i == 5 ? -1.2 : 1 + i / 16.0, i % 2 * 0.2, i / 10 * 15))
            .collect(Collectors.joining(", "));
    String lines =
        "portfolio.lines=[{cost: 110, price: 100, volatility: 0.3}, {cost: 90, price: 0, asset: index}, "
            + followers
            + ", {cost: 120, price: 100, asset: other}]";
    Function<String, Findings> run =
        method ->
            Studies.run(
                STUDY,
                WILD_RATES,
                lines,
                "horizons=2",
                "rule=" + rule,
                "stop.paths=16384",
                "method=" + method);
    Findings fast = run.apply("exact");
    assertThat(fast.assumptions()).anyMatch(text -> text.startsWith("Method exact"));
    agree(fast, run.apply("pathwise"), "lines");
  }

  @Test
  void theDeltaOfAPutIsThatOfItsFourierPrice() {
    Heston model = new Heston(0.04, 0.06, 1, 0.9, -0.7);
    double expected =
        (model.put(new Black(100.01, 0.06), 110, 1) - model.put(new Black(99.99, 0.06), 110, 1))
            / 0.02;
    Estimate delta =
        Studies.run(
                STUDY,
                "kind=greeks",
                "greeks=delta",
                "rule={threshold: 1, barrier: 10}",
                "stop.paths=65536")
            .table("greeks")
            .estimate(0, "delta");
    agree(delta, Estimate.exact(expected));
    assertThat(delta.stdError()).isLessThan(0.005);
  }

  @Test
  void aCalmLognormalLineBesideAFollowerIsStillWarnedOf() {
    String lines =
        "portfolio.lines=[{cost: 110, price: 100, asset: index}, {cost: 100, price: 79, volatility: 0.001}]";
    assertThat(Studies.run(STUDY, WILD_RATES, lines, "stop.paths=64").warnings())
        .anyMatch(text -> text.startsWith("The bridge takes the rate"));
  }

  @Test
  void aLineTooCalmForHalfYearsOfTheRateTakesThePlainEstimator() {
    assertThat(
            Studies.run(STUDY, WILD_RATES, "portfolio.lines.0.beta=0.1", "stop.paths=64")
                .assumptions())
        .anyMatch(text -> text.startsWith("Method pathwise"));
  }

  private static void agree(Findings one, Findings other, String table) {
    for (int row = 0; row < one.table(table).rows().size(); row++) {
      for (String column : List.of("pdd", "probability")) {
        agree(one.table(table).estimate(row, column), other.table(table).estimate(row, column));
      }
    }
  }

  private static void agree(Estimate found, Estimate expected) {
    assertThat(found.value())
        .isCloseTo(expected.value(), within(4 * found.minus(expected).stdError()));
  }
}
