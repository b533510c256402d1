package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.PddStudy;
import dev.provisor.market.Black;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Closings that are still to come. */
class LandingKindTest {
  /** A line that holds a provision: what it holds at the closing is a put struck at its cost. */
  private static final String PROVIDED =
      """
      kind: closing
      date: 2026-09-30
      rates: {initial: 0.02, mean: 0.02, volatility: 0}
      portfolio:
        lines: [{name: P, security: P, cost: 100, price: 80, volatility: 0.3, provision: 25, high: 90}]
        riskPremium: 0.03
      stop: {paths: 40000}
      """;

  private static final double TIME = 92 / 365.0;

  /**
   * Lines of the CAC 40 in 2020, against plain Monte Carlo in NumPy with a step for each weekday.
   * The columns are the date, quantity, cost, provision, volatility, price and high; then the
   * expected provision, its standard error, and its probability.
   */
  @ParameterizedTest
  @CsvSource({
    "2020-03-31, 2482, 40.29, 0.0, 0.358, 16.912498, , 56872.94, 15.09, 0.97296",
    "2020-03-31, 2731, 36.61, 0.0, 0.283, 19.063345, , 45901.01, 16.05, 0.93446",
    "2020-03-31, 793, 126.05, 0.0, 0.378, 57.327534, , 52693.08, 18.15, 0.938",
    "2020-03-31, 1350, 74.06, 0.0, 0.195, 66.224785, , 1258.94, 6.43, 0.03829",
    "2020-03-31, 1189, 84.07, 0.0, 0.275, 64.026131, , 12719.98, 19.07, 0.32409",
    "2020-09-30, 1393, 71.78, 31.49, 0.463, 21.197927, 24.478617, 70308.33, 6.99, 1.0",
    "2020-09-30, 3287, 30.42, 0.0, 0.412, 9.302158, 13.114087, 69265.70, 6.43, 1.0",
    "2020-09-30, 2627, 38.07, 0.0, 0.348, 24.097084, 29.997856, 33663.05, 15.98, 0.85442",
    "2020-09-30, 1286, 77.77, 0.0, 0.454, 59.964947, 73.596420, 0.00, 0.00, 0.0",
    "2020-09-30, 6882, 14.53, 0.0, 0.278, 11.843675, 12.792729, 0.00, 0.00, 0.0",
    "2020-09-30, 3229, 30.97, 0.0, 0.309, 23.194075, 27.234934, 0.00, 0.00, 0.0",
    "2020-09-30, 10050, 9.95, 0.0, 0.209, 6.843458, 8.558174, 0.00, 0.00, 0.0",
    "2020-09-30, 2483, 40.27, 0.0, 0.361, 22.188980, 24.034664, 44067.47, 11.80, 0.97083",
    "2020-09-30, 6013, 16.63, 0.0, 0.284, 12.337773, 14.633901, 0.00, 0.00, 0.0",
    "2020-09-30, 451, 221.73, 0.0, 0.282, 376.792023, 402.027802, 0.00, 0.00, 0.0",
  })
  void eachLineMatchesAnIndependentSimulation(ArgumentsAccessor row) {
    String line =
        "{quantity: %s, cost: %s, provision: %s, volatility: %s, price: %s, high: %s}"
            .formatted(row.get(1), row.get(2), row.get(3), row.get(4), row.get(5), row.get(6));
    Table lines =
        Studies.run(
                PROVIDED,
                "date=" + row.get(0),
                "portfolio={lines: [" + line + "]}",
                "stop.paths=20000")
            .table("lines");
    agree(lines.estimate(0, "closing"), Estimate.around(row.getDouble(7), row.getDouble(8), 2));
    agree(lines.estimate(0, "probability"), Estimate.around(row.getDouble(9), 0.0005, 2));
  }

  @Test
  void aProvidedLineHasTheMovementsAndTheRangeOfALognormalPrice() {
    Table found = Studies.run(PROVIDED).table("movements");
    agree(found.estimate(0, "closing"), price(80, 0.05).put(100));
    agree(found.estimate(0, "charge"), price(80, 0.05).put(75));
    agree(found.estimate(0, "release"), price(80, 0.05).call(75) - price(80, 0.05).call(100));
    agree(found.estimate(0, "q95"), 100 - quantile(0.05));
    agree(found.estimate(0, "q50"), 100 - quantile(0.5));
    assertThat(found.number(0, "q05")).isZero();
    assertThat(found.number(0, "pre")).isZero();
  }

  /** A line that cannot trigger leaves all of its latent loss to the PRE, a third this year. */
  @Test
  void thePreIsTheMeanOverTheOutcomes() {
    agree(
        Studies.run(PROVIDED, "portfolio.lines.0.provision=0")
            .table("movements")
            .estimate(0, "pre"),
        price(80, 0.05).put(100) / 3);
  }

  @Test
  void whatIfsAndOtherReturnsMoveItAsThePutMoves() {
    Findings found =
        Studies.run(
            PROVIDED,
            "whatIfs=[{name: Crash, shocks: [{change: -0.3}]}, {name: Same, shocks: [{change: 0}]}, {name: Half, sales: [{security: P, share: 0.5}]}]");
    Table whatIfs = found.table("whatIfs");
    agree(whatIfs.where("whatIf", "Crash").estimate(0, "closing"), price(56, 0.05).put(100));
    assertThat(whatIfs.where("whatIf", "Same").estimate(0, "change")).isEqualTo(Estimate.exact(0));
    assertThat(whatIfs.where("whatIf", "Half").number(0, "closing"))
        .isCloseTo(whatIfs.number(0, "closing") / 2, within(1e-9));
    agree(
        found.table("returns").where("riskPremium", 0.09).estimate(0, "closing"),
        price(80, 0.11).put(100));
  }

  @Test
  void theWatchListGivesEachLineItsStatusAndItsPrice() {
    String line = "{cost: 100, volatility: 0.3, name: ";
    Table list =
        Studies.run(
                PROVIDED,
                "stop.paths=4096",
                "portfolio.lines=["
                    + line
                    + "Out, price: 50, high: 81}, "
                    + line
                    + "Held, price: 80, provision: 25}, "
                    + line
                    + "Low, price: 60, high: 79}]")
            .table("watchList");
    assertThat(list.rows().stream().map(row -> row.get(list.indexOf("status"))))
        .containsExactly(
            Cell.of("on course to trigger"), Cell.of("provided"), Cell.of("cannot this year"));
    assertThat(List.of(list.number(0, "decidingPrice"), list.number(1, "decidingPrice")))
        .containsExactly(80.0, 100.0);
    assertThat(
            Studies.run(
                    PROVIDED,
                    "stop.paths=64",
                    "date=2026-06-30",
                    "portfolio.lines.0={cost: 100, price: 90, volatility: 0.3}")
                .table("watchList")
                .cell(0, "status"))
        .isEqualTo(Cell.of("can still trigger"));
  }

  @Test
  void theLandingTendsToTheClosingAsTheDateNearsIt() {
    double gap = Double.MAX_VALUE;
    double range = Double.MAX_VALUE;
    for (String date :
        List.of("2026-07-31", "2026-11-30", "2026-12-21", "2026-12-30", "2026-12-31")) {
      Table found =
          Studies.run(
                  PROVIDED,
                  "date=" + date,
                  "portfolio.lines.0={cost: 100, price: 77, volatility: 0.3, high: 79}",
                  "stop.paths=8192")
              .table("movements");
      assertThat(Math.abs(found.number(0, "closing") - 23)).isLessThan(gap);
      assertThat(found.number(0, "q95") - found.number(0, "q05")).isLessThan(range);
      gap = Math.abs(found.number(0, "closing") - 23);
      range = found.number(0, "q95") - found.number(0, "q05");
    }
    assertThat(gap).isZero();
  }

  /** The month ends of the calendar are within a few days of twelve equal steps. */
  @Test
  void aBudgetFromAYearEndIsTheUndatedPddUnderMonthlyLooks() {
    String line = "portfolio={lines: [{cost: 110, price: 100, volatility: 0.3}]}";
    String rule =
        "rule={preset: french-gaap, monitoring: monthly, recoverableValue: {rate: 0.03, years: 2}}";
    Table budget =
        Studies.run(PROVIDED, line, rule, "date=2025-12-31", "years=3").table("movements");
    Table undated =
        Studies.run(
                PROVIDED.replace("date: 2026-09-30", "horizons: [1, 2]"), "kind=pdd", line, rule)
            .table("horizons");
    agree(budget.where("year", 2026).estimate(0, "closing"), undated.estimate(0, "provision"));
    agree(budget.where("year", 2027).estimate(0, "closing"), undated.estimate(1, "provision"));
    assertThat(budget.cell(2, "opening")).isEqualTo(budget.cell(1, "closing"));
  }

  @Test
  void aDatedPddIsTheLandingAndHasItsGreeks() {
    String rule = "rule={preset: french-gaap, monitoring: daily}";
    Table greeks = Studies.run(PROVIDED, "kind=greeks", rule, "greeks=delta").table("greeks");
    agree(greeks.estimate(0, "pdd"), price(80, 0.05).put(100) - 25);
    agree(
        greeks.estimate(0, "delta"),
        (price(80.01, 0.05).put(100) - price(79.99, 0.05).put(100)) / 0.02);
    Table risk = Studies.run(PROVIDED, "kind=pdd", rule, "risk.levels=0.99").table("risk");
    agree(risk.estimate(0, "var"), 75 - quantile(0.01));
  }

  @Test
  void aDatedPddKnowsThatNothingCanTrigger() {
    String study =
        """
        kind: pdd
        date: 2026-09-30
        rule: {preset: french-gaap}
        portfolio:
          lines: [{cost: 100, price: 70, volatility: 0.3, high: 95}]
        """;
    assertThat(certainHorizons(study)).containsExactly(1);
    assertThat(certainHorizons(study, "portfolio.lines.0.high=80")).isEmpty();
    assertThat(certainHorizons(study, "portfolio.lines.0.provision=5")).isEmpty();
    assertThat(certainHorizons(study, "date=2026-03-31", "halfYearly=true")).isEmpty();
  }

  private static List<Integer> certainHorizons(String study, String... settings) {
    return Estimator.of(((PddStudy) Studies.study(study, settings)).model()).certainHorizons();
  }

  @Test
  void closingsMayBeHalfYearlyOrEndAnotherMonth() {
    Table found =
        Studies.run(PROVIDED, "stop.paths=64", "yearEnd=03-31", "halfYearly=true", "years=2")
            .table("movements");
    assertThat(found.rows().stream().map(row -> row.get(found.indexOf("date"))))
        .containsExactly(
            Cell.of("2026-09-30"),
            Cell.of("2027-03-31"),
            Cell.of("2027-09-30"),
            Cell.of("2028-03-31"));
    assertThat(found.cell(0, "closing")).isEqualTo(Cell.of(20));
  }

  private static Black price(double today, double growth) {
    return new Black(today * Math.exp(growth * TIME), 0.09 * TIME);
  }

  private static double quantile(double level) {
    return 80 * Math.exp((0.05 - 0.045) * TIME + 0.3 * Math.sqrt(TIME) * Gaussian.quantile(level));
  }

  private static void agree(Estimate found, double expected) {
    agree(found, Estimate.exact(expected));
  }

  private static void agree(Estimate found, Estimate expected) {
    assertThat(found.value())
        .isCloseTo(expected.value(), within(4 * found.minus(expected).stdError()));
  }
}
