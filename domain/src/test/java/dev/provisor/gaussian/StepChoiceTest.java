package dev.provisor.gaussian;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.accounting.Trigger;
import dev.provisor.impairment.Cases;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Sampling;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The two terms that docs/fast-estimator.md derives for the bias of the bridge, against the bias
 * measured at 2 steps a year. The rates are extreme, so that it stands far above the noise.
 */
class StepChoiceTest {
  private static final double VOLATILITY = 0.05;
  private static final double STEP = 0.5;

  @ParameterizedTest
  @CsvSource({"98, 1", "96, 0.96"})
  void aCurvedExpectedRateActsAsAMoveOfTheBarrier(double price, double barrier) {
    Vasicek rising = new Vasicek(-0.015, 0.385, 0.1, 0);
    double chord = (rising.expectedIntegral(0.5) + rising.expectedIntegral(1)) / 2;
    double gap = chord - rising.expectedIntegral(0.75);
    double derived = -2.0 / 3 * elasticity(rising, price, barrier) * gap / VOLATILITY;
    assertThat(bias(model(rising, price, barrier)) / derived).isBetween(0.5, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"98, 1", "96, 0.96"})
  void aVolatileRateActsAsAMoreVolatileBridge(double price, double barrier) {
    Vasicek noisy = new Vasicek(0, 0, 0.1, 0.05);
    double noise = noisy.volatility() * STEP / VOLATILITY;
    double derived =
        0.5826 / 30 * elasticity(noisy, price, barrier) * Math.sqrt(STEP) * noise * noise;
    assertThat(bias(model(noisy, price, barrier)) / derived).isBetween(0.5, 2.0);
  }

  /** The quadrature has the bias of 2 steps a year; 16 steps have about a 64th of it. */
  private static double bias(PddModel model) {
    PddModel fine = model.with(Cases.EXACT.withSteps(16));
    return twoSteps(model) / Cases.horizons(fine, Stop.after(1 << 22)).number(0, "pdd") - 1;
  }

  private static double elasticity(Vasicek rates, double price, double barrier) {
    double raised = twoSteps(model(rates, price, barrier * Math.exp(1e-5)));
    return VOLATILITY * Math.log(raised / twoSteps(model(rates, price, barrier))) / 1e-5;
  }

  private static double twoSteps(PddModel model) {
    return Cases.analytic(model).number(0, "pdd");
  }

  private static PddModel model(Vasicek rates, double price, double barrier) {
    Rule rule =
        new Rule(
            Cases.PROLONGED.preset(), Optional.of(0.96), Optional.of(barrier), Optional.empty());
    Line line = Line.of("A", 1, 100, price, VOLATILITY);
    return Cases.model(rates, Portfolio.of(List.of(line), 0, 0), rule, 1);
  }

  @Test
  void aCalmLineTakesItsOwnStepsAndLeavesTheOthersTheirs() {
    Line calm = Line.of("Fund", 1, 100, 79.2, 0.005);
    PddModel both = Cases.model(Cases.RATES, Cases.FRENCH, List.of(calm, Cases.LINE), 1);
    PddModel alone = Cases.model(calm, Cases.FRENCH, 1);
    Stop stop = Stop.after(1 << 20);
    Findings found = Cases.run(both, stop);
    assertThat(found.assumptions())
        .anyMatch(text -> text.startsWith("Method exact, 2 steps a year"))
        .contains("Less volatile lines take more steps, up to 32 a year.");
    Estimate fund = found.table("lines").estimate(0, "pdd");
    Estimate fine = Cases.horizons(alone.with(Cases.EXACT.withSteps(64)), stop).estimate(0, "pdd");
    Cases.assertAgrees(fund, fine.value(), fine.stdError());
    assertThat(Math.abs(twoSteps(alone) - fund.value())).isGreaterThan(6 * fund.stdError());
    Cases.assertAgrees(
        found.table("lines").estimate(1, "pdd"),
        twoSteps(Cases.model(Cases.LINE, Cases.FRENCH, 1)),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 2", "79, 1e-4, 2", "79, 0.01, 4", "79, 1000, 32"})
  void inTheTotalACalmLineCountsAsItsChargesMay(double price, double quantity, int steps) {
    GaussianRate rates = new Vasicek(0.02, 0.02, 0.2, 0.01);
    Trigger trigger = Cases.FRENCH.trigger();
    GaussianModel model =
        new GaussianModel(
            1,
            List.of(1),
            rates,
            List.of(
                new Position(1, 110, 100, 0, trigger, new LogPrice(0, 0.3, 1, 0, rates)),
                new Position(
                    quantity, 100, price, 0, trigger, new LogPrice(0, 0.005, 1, 0, rates))),
            Cases.FRENCH.provisioning(),
            new Scheme(false, true, Optional.empty(), Sampling.SOBOL),
            Optional.empty());
    assertThat(new StepChoice(model).ofLines()).containsExactly(2, 32);
    assertThat(new StepChoice(model).ofTotal()).isEqualTo(steps);
  }
}
