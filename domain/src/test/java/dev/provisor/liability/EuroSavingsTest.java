package dev.provisor.liability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.rates.Cir;
import dev.provisor.rates.ShortRate;
import dev.provisor.rates.Vasicek;
import dev.provisor.sensitivity.SensitivityStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.RecordingEngine;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Status;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** validation/contracts.py reproduces the figures from SciPy and NumPy. */
class EuroSavingsTest {
  private static final Engine ENGINE = new SerialEngine(Kernel.fastest());
  private static final Vasicek RATES = new Vasicek(0.02, 0.025, 0.2, 0.01);
  private static final Spread SPREAD = new Spread(0.01, 0, 0.3, 0.01, 0);
  private static final Surrender STRUCTURAL = structural(0.05);
  private static final Surrender DYNAMIC =
      new Surrender(
          0.05,
          Optional.of(new DynamicSurrender(-0.05, -0.01, 0.01, 0.03, 0.3, -0.05)),
          Optional.empty());

  /** The closed form for a Gaussian spread and a constant intensity, by SciPy's quadrature. */
  @Test
  void theReferenceContractMeetsItsClosedFormToTheTarget() {
    Table found =
        study(contract(100, 10), RATES, SPREAD, STRUCTURAL, Stop.at(1e-4))
            .run(ENGINE)
            .table("valuation");
    assertThat(closedForm(SPREAD, 0.05, 10)).isCloseTo(103.034212, within(1e-6));
    assertThat(found.number(0, "bestEstimate")).isCloseTo(103.034212, within(0.002));
    assertThat(found.estimate(0, "bestEstimate").halfWidth()).isLessThan(0.0103);
    assertThat(found.number(0, "ratio")).isCloseTo(1.03034212, within(2e-5));
    assertThat(found.number(0, "maturity")).isCloseTo(inForce(SPREAD, 0.05, 10), within(0.002));
    assertThat(found.number(0, "guaranteeCost")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0.01, 0, 0.3, 0.01, 0.05, 10",
    "0.01, 0, 0, 0.02, 0.01, 5",
    "-0.02, 0.01, 5, 0.03, 0.3, 2.37",
    "0.01, 0, 0.3, 0.01, 0, 0.4"
  })
  void intervalsCoverTheClosedFormOverSeeds(
      double initial,
      double mean,
      double speed,
      double volatility,
      double intensity,
      double maturity) {
    Spread spread = new Spread(initial, mean, speed, volatility, 0.3);
    EuroBook book = book(1, contract(100, maturity), spread, structural(intensity));
    double truth = closedForm(spread, intensity, maturity);
    long covered =
        LongStream.rangeClosed(1, 30)
            .mapToObj(seed -> book(seed, book.contracts().get(0), spread, book.surrender()))
            .map(seeded -> seeded.value(ENGINE, Stop.after(1024)).table("valuation"))
            .filter(table -> table.estimate(0, "bestEstimate").covers(truth))
            .count();
    assertThat(covered).isGreaterThanOrEqualTo(26);
  }

  /** With no volatility, the error is the step's alone. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0.3, 0.05, 10",
    "0.01, 0, 0.05, 30",
    "0.05, 5, 0.4, 3.3",
    "-0.03, 1, 0.2, 0.55"
  })
  void theStepLeavesAnErrorFarUnderTheTargetAndInsideTheInterval(
      double initial, double speed, double intensity, double maturity) {
    Spread spread = new Spread(initial, 0, speed, 0, 0);
    Estimate found =
        book(1, contract(100, maturity), spread, structural(intensity))
            .value(ENGINE, Stop.at(1e-4))
            .table("valuation")
            .estimate(0, "bestEstimate");
    double truth = closedForm(spread, intensity, maturity);
    assertThat(found.value()).isCloseTo(truth, within(1.5e-5 * truth));
    assertThat(found.covers(truth)).isTrue();
  }

  /**
   * From the pricing equation in the spread, by Crank-Nicolson in SciPy on 4,001 points. The
   * guarantee starts at the money, where the trapezoid rule is at its worst.
   */
  @Test
  void aGuaranteeAndDynamicSurrenderMatchFiniteDifferences() {
    Spread spread = new Spread(0, 0, 0.3, 0.01, 0);
    Table found =
        study(guaranteed(100, 10, 0.02), Vasicek.constant(0.02), spread, DYNAMIC, Stop.at(5e-5))
            .run(ENGINE)
            .table("valuation");
    assertThat(found.estimate(0, "bestEstimate").covers(103.84172)).isTrue();
    assertThat(found.number(0, "guaranteeCost")).isCloseTo(103.84172 - 100.58226, within(0.006));
    assertThat(found.number(0, "dynamicSurrenderCost"))
        .isCloseTo(103.84172 - 103.70876, within(0.003));
  }

  /** From NumPy, with Euler steps and drawn surrender dates: 102.159, standard error 0.021. */
  @Test
  void aCorrelatedRateMatchesASimulationThatDrawsSurrenderDates() {
    Spread spread = new Spread(0, 0, 0.3, 0.01, -0.5);
    Table found =
        study(guaranteed(100, 10, 0.015), RATES, spread, DYNAMIC, Stop.after(4096))
            .run(ENGINE)
            .table("valuation");
    assertThat(found.number(0, "bestEstimate")).isCloseTo(102.159, within(3 * 0.021));
  }

  @Test
  void withNoSpreadTheContractIsWorthItsReserveUnderAnyRateModel() {
    Cir rates = new Cir(0.02, 0.03, 0.3, 0.05);
    Table found =
        study(contract(100, 7.3), rates, Spread.NONE, DYNAMIC, Stop.after(64))
            .run(ENGINE)
            .table("valuation");
    assertThat(found.number(0, "bestEstimate")).isCloseTo(100, within(1e-9));
  }

  @Test
  void cashFlowsFollowAReserveThatGrowsAtItsGuaranteedRate() {
    Findings findings =
        study(
                guaranteed(100, 2.5, 0.03),
                Vasicek.constant(0.01),
                Spread.NONE,
                STRUCTURAL,
                Stop.after(2))
            .run(ENGINE);
    Table flows = findings.table("cashFlows");
    DoubleUnaryOperator reserve = time -> 100 * Math.exp((0.03 - 0.05) * time);
    assertThat(flows.number(1, "reserve")).isCloseTo(reserve.applyAsDouble(2), within(1e-6));
    assertThat(flows.number(2, "maturity")).isCloseTo(reserve.applyAsDouble(2.5), within(1e-6));
    assertThat(flows.number(2, "surrender"))
        .isCloseTo(
            0.05 / 0.02 * (reserve.applyAsDouble(2) - reserve.applyAsDouble(2.5)), within(1e-6));
    assertThat(IntStream.range(0, 3).mapToDouble(year -> flows.number(year, "presentValue")).sum())
        .isCloseTo(findings.table("valuation").number(0, "bestEstimate"), within(1e-9));
  }

  @Test
  void eachContractOfABookKeepsItsOwnValue() {
    EuroSavings loyal =
        new EuroSavings(Optional.of("Loyal"), 300, 4.5, Optional.empty(), Optional.of(0.01));
    List<EuroSavings> contracts = List.of(contract(100, 10), loyal, guaranteed(0, 2, 0.03));
    Findings findings =
        new EuroBook(new Seed(1), contracts, RATES, SPREAD, STRUCTURAL, Optional.empty())
            .value(ENGINE, Stop.after(4096));
    Table each = findings.table("contracts");
    assertThat(each.number(0, "bestEstimate"))
        .isCloseTo(closedForm(SPREAD, 0.05, 10), within(0.01));
    assertThat(each.where("contract", "Loyal").number(0, "bestEstimate"))
        .isCloseTo(3 * closedForm(SPREAD, 0.01, 4.5), within(0.03));
    assertThat(each.cell(2, "ratio")).isEqualTo(Cell.EMPTY);
    assertThat(findings.table("valuation").number(0, "bestEstimate"))
        .isCloseTo(each.number(0, "bestEstimate") + each.number(1, "bestEstimate"), within(1e-9));
  }

  @Test
  void sensitivitiesMatchTheSlopesOfTheClosedForm() {
    Study study = study(contract(100, 3), RATES, SPREAD, STRUCTURAL, Stop.at(2e-3));
    List<String> parameters =
        List.of("spread.initial", "surrender.structural", "contract.maturity");
    Table found =
        new SensitivityStudy(study, parameters, Optional.empty())
            .run(ENGINE)
            .table("sensitivities");
    List<DoubleUnaryOperator> moved =
        List.of(
            h -> closedForm(new Spread(0.01 + h, 0, 0.3, 0.01, 0), 0.05, 3),
            h -> closedForm(SPREAD, 0.05 + h, 3),
            h -> closedForm(SPREAD, 0.05, 3 + h));
    for (int row = 0; row < moved.size(); row++) {
      double slope =
          (moved.get(row).applyAsDouble(1e-4) - moved.get(row).applyAsDouble(-1e-4)) / 2e-4;
      assertThat(found.number(row, "sensitivity")).isCloseTo(slope, withinPercentage(0.3));
    }
  }

  @Test
  void aStepThatIsTooLongForTheTargetIsFlagged() {
    EuroBook coarse =
        new EuroBook(
            new Seed(1),
            List.of(contract(100, 3)),
            RATES,
            new Spread(0.05, 0, 5, 0, 0),
            structural(0.4),
            Optional.of(2));
    RecordingEngine journal = new RecordingEngine();
    assertThat(coarse.value(journal, Stop.at(1e-4)).warnings())
        .singleElement()
        .asString()
        .contains("stepsPerYear");
    assertThat(journal.status()).isEqualTo(Status.BUDGET);
  }

  @Test
  void keysThatDoNotFitAreRefused() {
    Surrender ofUnits = new Surrender(0, Optional.empty(), Optional.of(0.05));
    assertThatThrownBy(() -> study(contract(100, 5), RATES, SPREAD, ofUnits, Stop.after(2)))
        .hasMessageStartingWith("surrender.belowInitial:");
    assertThatThrownBy(() -> study(contract(0, 5), RATES, SPREAD, STRUCTURAL, Stop.after(2)))
        .hasMessageContaining("reserve of 0");
    assertThatThrownBy(() -> new DynamicSurrender(0, -0.01, 0.01, 0.03, 0.3, 0))
        .hasMessageContaining("alpha < beta");
  }

  private static double closedForm(Spread spread, double intensity, double maturity) {
    double surrendered =
        new IterativeLegendreGaussIntegrator(16, 1e-12, 1e-12)
            .integrate(100_000, time -> inForce(spread, intensity, time), 0, maturity);
    return intensity * surrendered + inForce(spread, intensity, maturity);
  }

  /** The spread's integral is Gaussian. */
  private static double inForce(Spread spread, double intensity, double time) {
    double speed = spread.speed();
    double load = speed == 0 ? time : -Math.expm1(-speed * time) / speed;
    double variance =
        speed == 0
            ? time * time * time / 3
            : (time - load - speed * load * load / 2) / (speed * speed);
    double mean = spread.mean() * time + (spread.initial() - spread.mean()) * load;
    return 100
        * Math.exp(
            mean + spread.volatility() * spread.volatility() * variance / 2 - intensity * time);
  }

  private static Surrender structural(double intensity) {
    return new Surrender(intensity, Optional.empty(), Optional.empty());
  }

  private static EuroSavings contract(double reserve, double maturity) {
    return new EuroSavings(Optional.empty(), reserve, maturity, Optional.empty(), Optional.empty());
  }

  private static EuroSavings guaranteed(double reserve, double maturity, double rate) {
    return new EuroSavings(
        Optional.empty(), reserve, maturity, Optional.of(rate), Optional.empty());
  }

  private static EuroBook book(
      long seed, EuroSavings contract, Spread spread, Surrender surrender) {
    return new EuroBook(
        new Seed(seed), List.of(contract), RATES, spread, surrender, Optional.empty());
  }

  private static BestEstimateStudy study(
      EuroSavings contract, ShortRate rates, Spread spread, Surrender surrender, Stop stop) {
    return new BestEstimateStudy(
        1,
        Optional.of(contract),
        Optional.empty(),
        rates,
        Optional.of(spread),
        surrender,
        Optional.empty(),
        stop);
  }
}
