package dev.provisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.result.Result;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Table;
import java.util.Comparator;

class PddExamplesTest extends ExampleRun {
  /** The base case at 1, 2, 5, 10 and 15 years, on 10^8 paths: see validation/pdd.py. */
  private static final double[] PDD = {12.1647, 20.6933, 35.1763, 47.1418, 53.7984};

  private static final String PRICE = "portfolio.lines.*.price";
  private static final String VOLATILITY = "portfolio.lines.*.volatility";

  @Runs("pdd")
  void theBaseCaseMatchesAnIndependentSimulation() {
    for (int row = 0; row < PDD.length; row++) {
      agrees(table("horizons").estimate(row, "pdd"), PDD[row]);
    }
  }

  @Runs(value = "pdd-euler", set = "horizons=1")
  void theBridgeRemovesTheBiasOfDailySteps() {
    agrees(table("horizons").where("method.name", "bridge").estimate(0, "pdd"), PDD[0]);
    assertThat(table("horizons").where("method.name", "naive").estimate(0, "pdd").low())
        .isGreaterThan(PDD[0]);
  }

  @Runs(value = "pdd-by-rate", set = FEW_PATHS)
  void thePddFallsAsTheRateRises() {
    Table tenYears = table("horizons").where("method.name", "bridge").where("horizon", 10);

    assertThat(column(tenYears, "pdd")).isSortedAccordingTo(Comparator.reverseOrder());
    agrees(tenYears.where("rates.initial", 0.02).estimate(0, "pdd"), PDD[3]);
  }

  @Runs(value = "pdd-by-volatility", set = FEW_PATHS)
  void thePddRisesWithVolatility() {
    Table tenYears = table("horizons").where("method.name", "bridge").where("horizon", 10);

    assertThat(column(tenYears, "pdd")).isSorted();
    agrees(tenYears.where(VOLATILITY, 0.3).estimate(0, "pdd"), PDD[3]);
  }

  /** From validation/pdd_economy.py, at a constant rate. */
  @Runs(
      value = "pdd-economy",
      set = {"horizons=1", "economy.rates={mean: 0.02, volatility: 0}", "stop={paths: 65536}"})
  void linesFollowTheirAssets() {
    agrees(table("lines").estimate(0, "pdd"), 3425.9);
    agrees(table("lines").estimate(1, "pdd"), 7006);
    agrees(table("lines").estimate(2, "pdd"), 5356.3);
  }

  /** The opening provision is that of four lines. A sale releases what its line would hold. */
  @Runs(value = "closing", set = FEW_PATHS)
  void aLandingIsReadFromAnInventoryAndItsPrices() {
    assertThat(table("movements").number(0, "opening"))
        .isCloseTo(42_000 * 17.5 + 70_000 * 11.5 + 50_000 * 9.2 + 120_000 * 7.4, within(1e-6));
    assertThat(table("whatIfs").where("whatIf", "Sell Arvor").number(0, "change"))
        .isCloseTo(-table("lines").number(0, "closing"), within(1e-3));
  }

  @Runs(value = "closing-inline", set = FEW_PATHS)
  void aLandingOpensOnTheLastClosingAndACrashRaisesIt() {
    assertThat(table("movements").number(0, "opening")).isEqualTo(12_000 * 17.5);
    assertThat(table("whatIfs").where("whatIf", "Crash").estimate(0, "change").low()).isPositive();
  }

  @Runs("compare")
  void sellingAThirdOfAProvidedLineReleasesAThirdOfItsPut() {
    // 4,000 units at a cost of 64, whose price of 44 earns 2% a year for 31 days.
    agrees(
        table("walk").where("step", "Purchases and sales").estimate(0, "amount"),
        -4000 * (64 - 44.075));
  }

  @Runs("pdd-completion")
  void aCompletedSweepPassesThroughTheBaseCase() {
    Table base = table("horizons").where("rates.initial", 0.02).where(VOLATILITY, 0.3);

    agrees(base.where("origin", "completed").estimate(0, "pdd"), PDD[2]);
  }

  @Runs("pdd-hull-white")
  void theFirstYearOnACurveMatchesQuadrature() {
    agrees(table("horizons").estimate(0, "pdd"), byQuadrature());
  }

  @Runs(value = "pdd-ten-lines", set = FEW_PATHS)
  void tenLinesMatchQuadratureAndAddUp() {
    Estimate total = table("horizons").estimate(0, "pdd");

    agrees(total, byQuadrature());
    assertThat(sum(table("lines").where("horizon", 1), "pdd"))
        .isCloseTo(total.value(), withinPercentage(1e-4));
  }

  @Runs("pdd-spreadsheet")
  void aFrenchSpreadsheetGivesTheAnswerOfItsLinesTypedIn() {
    String typed =
        """
        portfolio.lines=[
          {quantity: 12000, cost: 48.2, price: 41.35, volatility: 0.28, dividendYield: 0.045},
          {quantity: 5500, cost: 86, price: 92.4, volatility: 0.21, dividendYield: 0.032},
          {quantity: 1500, cost: 101.5, price: 92.4, volatility: 0.21, dividendYield: 0.032},
          {quantity: 800, cost: 1120, price: 905, volatility: 0.32, dividendYield: 0.015}]
        """;
    Result exact =
        run("pdd", typed, "rule.preset=french-gaap", "horizons=1", "method.name=analytic");

    agrees(table("horizons").estimate(0, "pdd"), firstPdd(exact));
  }

  @Runs("greeks")
  void theGreeksMatchQuadrature() {
    areThoseOfTheBaseCase(table("greeks"));
  }

  @Runs(value = "greeks-by-price", set = FEW_PATHS)
  void theGreeksByPricePassThroughTheBaseCase() {
    areThoseOfTheBaseCase(table("greeks").where(PRICE, 100));
  }

  @Runs(value = "greeks-by-rate", set = FEW_PATHS)
  void theGreeksByRatePassThroughTheBaseCase() {
    areThoseOfTheBaseCase(table("greeks").where("rates.initial", 0.02));
  }

  @Runs(value = "greeks-by-volatility", set = FEW_PATHS)
  void theGreeksByVolatilityPassThroughTheBaseCase() {
    areThoseOfTheBaseCase(table("greeks").where(VOLATILITY, 0.3));
  }

  @Runs(value = "sensitivity", set = "study." + FEW_PATHS)
  void theSlopeInTheThresholdMatchesQuadrature() {
    double slope = (atThreshold(0.801) - atThreshold(0.799)) / 0.002;

    agrees(
        table("sensitivities").where("parameter", "rule.threshold").estimate(0, "sensitivity"),
        slope);
  }

  @Runs(
      value = "convergence",
      set = {"methods=[naive]", "paths=[]"})
  void theNaiveBiasFallsAsTheRootOfTheStep() {
    Table naive = table("orders").where("method", "naive");

    agrees(naive.estimate(0, "reference"), PDD[0]);
    assertThat(naive.number(0, "inSteps")).isCloseTo(0.5, within(0.1));
  }

  @Runs(value = "model-point", set = "stop={relativeError: 0.02}")
  void clustersStandInForSixLinesWhereTheirMeanCannot() {
    assertThat(firstYearError("formula")).isLessThan(-0.2);
    assertThat(firstYearError("clustered")).isCloseTo(0, within(0.02));
  }

  @Runs(
      value = "model-point-ten-lines",
      set = {"stop={relativeError: 0.02}", "horizons=1"})
  void clustersStandInForTenLinesWhereTheirMeanCannot() {
    clustersStandInForSixLinesWhereTheirMeanCannot();
  }

  @Runs("formulas")
  void aProvisionedLineStaysSoWhileItEndsUnderItsCost() {
    // N((ln(100 / 70) - 0.04 + 0.2^2 / 2) / 0.2)
    assertThat(table("firstYear").where("line", "Provisioned").number(0, "probability"))
        .isCloseTo(0.95385, within(1e-5));
  }

  /** Central differences of the quadrature in validation/pdd.py. */
  private static void areThoseOfTheBaseCase(Table greeks) {
    agrees(greeks.estimate(0, "delta"), -0.569911);
    agrees(greeks.estimate(0, "vega"), 37.5221);
    agrees(greeks.estimate(0, "rho"), -45.8952);
  }

  private double firstYearError(String model) {
    return table("comparison").where("model", model).number(0, "pddError");
  }

  private double byQuadrature() {
    return firstPdd(again("horizons=1", "method.name=analytic", "risk.levels=[]"));
  }

  private static double atThreshold(double threshold) {
    return firstPdd(
        run("pdd", "horizons=1", "method.name=analytic", "rule.threshold=" + threshold));
  }

  private static double firstPdd(Result result) {
    return result.table("horizons").number(0, "pdd");
  }
}
