package dev.provisor.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.keys.BadInput;
import dev.provisor.random.Seed;
import dev.provisor.scenarios.ScenarioSource.Request;
import dev.provisor.scenarios.ScenarioTable.Bond;
import dev.provisor.scenarios.ScenarioTable.Prices;
import dev.provisor.study.Findings;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

class ImportedScenariosTest {
  private static final int COUNT = 4000;
  private static final double[] TIMES = {0, 1, 1.5, 3};
  private static final double[][] FIRST = brownian(1, TIMES);
  private static final double[][] SECOND = brownian(2, TIMES);
  private static final double[][] RATES = brownian(3, TIMES);
  private static final Optional<double[][]> NONE = Optional.empty();

  private static double[][] brownian(long seed, double[] times) {
    Random random = new Random(seed);
    double[][] values = new double[times.length][COUNT];
    for (int t = 1; t < times.length; t++) {
      for (int n = 0; n < COUNT; n++) {
        values[t][n] =
            values[t - 1][n] + Math.sqrt(times[t] - times[t - 1]) * random.nextGaussian();
      }
    }
    return values;
  }

  private static double[][] series(int times, ToDoubleBiFunction<Integer, Integer> value) {
    double[][] values = new double[times][COUNT];
    for (int t = 0; t < times; t++) {
      for (int n = 0; n < COUNT; n++) {
        values[t][n] = value.applyAsDouble(t, n);
      }
    }
    return values;
  }

  private static double[][] exp(ToDoubleBiFunction<Integer, Integer> log) {
    return series(TIMES.length, (t, n) -> Math.exp(log.applyAsDouble(t, n)));
  }

  private static ImportedScenarios source(ScenarioTable table, Map<String, Double> volatilities) {
    return ImportedScenarios.of(
        new ImportedScenarios.Origin("s.csv", "{}"),
        ImportedScenarios.Content.of(table),
        volatilities,
        Map.of());
  }

  private static ImportedScenarios rates(
      Optional<double[][]> deflator, Optional<double[][]> shortRate, Bond... bonds) {
    return source(
        new ScenarioTable(TIMES, COUNT, List.of(), deflator, NONE, shortRate, NONE, List.of(bonds)),
        Map.of());
  }

  /** Cash is wild, so that moments which are not net of it are far off. */
  private static ScenarioTable realWorld() {
    ToDoubleBiFunction<Integer, Integer> cash = (t, n) -> 0.03 * TIMES[t] + 0.15 * RATES[t][n];
    return new ScenarioTable(
        TIMES,
        COUNT,
        List.of(
            // Its volatility is 20% in the first year, then 40%.
            new Prices(
                "equity",
                exp(
                    (t, n) ->
                        cash.applyAsDouble(t, n)
                            + 0.4 * FIRST[t][n]
                            - 0.2 * FIRST[Math.min(t, 1)][n])),
            new Prices(
                "property",
                exp(
                    (t, n) ->
                        4 + cash.applyAsDouble(t, n) - 0.06 * FIRST[t][n] + 0.08 * SECOND[t][n]))),
        Optional.of(exp((t, n) -> -0.03 * TIMES[t] - 0.3 * FIRST[t][n])),
        Optional.of(exp((t, n) -> -cash.applyAsDouble(t, n))),
        NONE,
        Optional.of(exp((t, n) -> 4.6 + 0.02 * TIMES[t])),
        List.of());
  }

  private static Scenario scenario(ScenarioSource source, int years, Double... terms) {
    return source.open(new Request(new Seed(1), years, List.of(terms), false)).scenario(7);
  }

  private static Findings findings(ScenarioSource source) {
    Findings.Builder findings = Findings.titled(Message.verbatim(""));
    source.describe(3, findings);
    return findings.build();
  }

  @Test
  void eachStepHasItsOwnVarianceNetOfCash() {
    ImportedScenarios source = source(realWorld(), Map.of());

    assertThat(source.bridgeVariance(0, 0)).isCloseTo(0.04, within(0.003));
    assertThat(source.bridgeVariance(0, 1)).isCloseTo(0.08, within(0.006));
    assertThat(source.bridgeVariance(0, 2)).isCloseTo(0.24, within(0.018));
    assertThat(source.profiles().get(1).volatility()).isCloseTo(0.1, within(0.004));
    // -0.06 (0.2 + 2 x 0.4) / sqrt(0.36 x 0.03)
    assertThat(source.assetCorrelations()[0][1]).isCloseTo(-0.5774, within(0.025));
  }

  @Test
  void aGivenVolatilityShapesTheBridgeAndLeavesThePrices() {
    ImportedScenarios source = source(realWorld(), Map.of("equity", 0.1));
    Scenario scenario = scenario(source, 3);

    assertThat(scenario.excessReturn(0).variance(3)).isCloseTo(0.03, within(1e-15));
    assertThat(scenario.excessReturn(0).value(3))
        .isCloseTo(0.4 * FIRST[3][7] - 0.2 * FIRST[1][7], within(1e-13));
    assertThat(findings(source).warnings()).anyMatch(text -> text.contains("equity, 10%, is far"));
  }

  @Test
  void cashIsTheDiscountAndNotTheRealWorldDeflator() {
    Scenario scenario = scenario(source(realWorld(), Map.of()), 2);

    assertThat(scenario.rateIntegral(1)).isCloseTo(0.03 + 0.15 * RATES[1][7], within(1e-14));
    assertThat(scenario.deflator(1)).isCloseTo(Math.exp(-0.03 - 0.3 * FIRST[1][7]), within(1e-14));
    assertThat(scenario.priceIndex(2)).isCloseTo(Math.exp(0.04), within(1e-14));
  }

  @Test
  void aVolatileDeflatorAloneIsNotTakenForCash() {
    Optional<double[][]> deflator =
        Optional.of(exp((t, n) -> -0.05 * TIMES[t] - 0.2 * FIRST[t][n]));
    ImportedScenarios source = rates(deflator, NONE);

    // The mean deflator is exp(-0.05 t + 0.2^2 t / 2).
    assertThat(scenario(source, 3).rateIntegral(3)).isCloseTo(0.09, within(0.017));
    assertThat(source.curve().discount(3))
        .isCloseTo(scenario(source, 3).discount(3), within(1e-13));
    assertThat(findings(source).warnings()).anyMatch(text -> text.contains("real-world deflator"));
  }

  @Test
  void withoutDeflatorsCashComesFromTheRatesOrEarnsNothing() {
    double[][] rising = series(4, (t, n) -> 0.02 * TIMES[t]);
    Bond bond = new Bond(2, exp((t, n) -> -2 * rising[t][n]));

    assertThat(scenario(rates(NONE, Optional.of(rising)), 3).rateIntegral(3))
        .isCloseTo(0.09, within(1e-15));
    assertThat(scenario(rates(NONE, NONE, bond), 3).rateIntegral(3))
        .isCloseTo(0.02 * 0.5 + 0.03 * 1.5, within(1e-15));
    assertThat(rates(NONE, NONE).curve().discount(3)).isEqualTo(1);
    assertThat(findings(rates(NONE, NONE)).warnings())
        .anyMatch(text -> text.contains("earn nothing"));
    assertThatThrownBy(() -> scenario(rates(NONE, NONE), 3).deflator(1))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no deflator");
  }

  @Test
  void curvesAreInterpolatedAndRefusedWhereTheFileHasNone() {
    ImportedScenarios source =
        rates(
            NONE,
            NONE,
            Bond.ofRates(10, series(2, (t, n) -> 0.03 + t * n * 1e-3)),
            Bond.ofRates(2, series(2, (t, n) -> 0.01)));

    assertThat(source.curve().annualRate(10)).isCloseTo(0.03, within(1e-14));
    assertThat(scenario(source, 1, 6.0).zeroCoupon(1, 6))
        .isCloseTo(Math.pow(1.01, -1) * Math.pow(1.037, -5), within(1e-14));
    assertThatThrownBy(() -> scenario(source, 2, 6.0)).hasMessageContaining("end at year 1,");
    assertThatThrownBy(() -> scenario(rates(NONE, NONE), 1, 6.0))
        .hasMessageContaining("no zero-coupon");
    assertThatThrownBy(() -> source.requireYears(4)).hasMessageContaining("end at year 3,");
  }

  @Test
  void growthFactorsAndACentralScenarioArePointedOut() {
    double[] years = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    double[][] motion = brownian(4, years);
    double[][] index = series(11, (t, n) -> Math.exp(n == 0 ? 0.01 * t : 0.2 * motion[t][n]));
    double[][] factors = series(11, (t, n) -> index[t][n] / index[Math.max(0, t - 1)][n]);
    List<Prices> assets = List.of(new Prices("index", index), new Prices("factors", factors));

    List<String> warnings =
        findings(
                source(
                    new ScenarioTable(years, COUNT, assets, NONE, NONE, NONE, NONE, List.of()),
                    Map.of()))
            .warnings();

    assertThat(warnings)
        .anyMatch(text -> text.contains("factors does not move like a price"))
        .noneMatch(text -> text.contains("index does not"))
        .anyMatch(text -> text.contains("central scenario"))
        .anyMatch(text -> text.contains("Brownian bridge"));
  }
}
