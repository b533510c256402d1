package dev.provisor.sensitivity;

import static dev.provisor.impairment.Cases.ANALYTIC;
import static dev.provisor.impairment.Cases.ENGINE;
import static dev.provisor.impairment.Cases.FRENCH;
import static dev.provisor.impairment.Cases.LINE;
import static dev.provisor.impairment.Cases.PROLONGED;
import static dev.provisor.impairment.Cases.RATES;
import static dev.provisor.impairment.Cases.assertAgrees;
import static dev.provisor.impairment.Cases.base;
import static dev.provisor.impairment.Cases.model;
import static dev.provisor.impairment.Cases.provisioned;
import static dev.provisor.impairment.Cases.study;
import static dev.provisor.text.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.Expectations;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.keys.Names;
import dev.provisor.random.Sampling;
import dev.provisor.rates.Curve;
import dev.provisor.rates.HullWhite;
import dev.provisor.rates.Quote;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.RecordingEngine;
import dev.provisor.study.Simulation;
import dev.provisor.study.Status;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GreeksTest {
  private static final List<String> COLUMNS = List.of("delta", "gamma", "vega", "rho", "cost");
  static final Bumps AUTOMATIC =
      new Bumps(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  private static final Stop QUICK = Stop.after(32_768);

  private static Findings run(PddModel model, Stop stop, Greek... greeks) {
    List<Greek> wanted = List.of(greeks.length == 0 ? Greek.values() : greeks);
    return new GreeksStudy(study(model, stop), wanted, AUTOMATIC, true).run(ENGINE);
  }

  private static Table greeks(PddModel model, Stop stop, Greek... greeks) {
    return run(model, stop, greeks).table("greeks");
  }

  /** Central differences of the quadrature in validation/pdd.py. */
  @ParameterizedTest
  @CsvSource({"DELTA, -0.569911384", "VEGA, 37.5220977", "RHO, -45.8951768"})
  void theBaseCaseMeetsItsTargetOnTheReferenceFigures(Greek greek, double expected) {
    Estimate found = greeks(base(1), Stop.at(0.005), greek).estimate(0, Names.of(greek));

    assertAgrees(found, expected, 0);
    assertThat(found.halfWidth()).isLessThanOrEqualTo(0.005 * Math.abs(found.value()));
    assertThat(greeks(base(1).with(ANALYTIC), QUICK, greek).number(0, Names.of(greek)))
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 70, 0.15, 0",
    "true, 85, 0.4, 0",
    "true, 75, 0.25, 20",
    "false, 130, 0.15, 0",
    "false, 90, 0.2, 30"
  })
  void theSimulationAgreesWithTheQuadrature(
      boolean french, double price, double volatility, double provision) {
    Line line = provisioned(Line.of("A", 2, 100, price, volatility), provision);
    PddModel model = model(RATES, french ? FRENCH : PROLONGED, List.of(line), 1);
    Table simulated = greeks(model, QUICK);
    Table exact = greeks(model.with(ANALYTIC), QUICK);

    COLUMNS.forEach(
        column -> assertAgrees(simulated.estimate(0, column), exact.number(0, column), 0));
  }

  /** Such a line holds (cost - S)+ at the year end, which is a put with no discount. */
  @Test
  void aProvisionedFrenchLineHasTheGreeksOfAPut() {
    Line line = provisioned(Line.of("A", 1, 100, 85, 0.25), 15);
    Table found = greeks(model(Vasicek.constant(0.03), FRENCH, List.of(line), 1), QUICK);
    double forward = 85 * Math.exp(0.03);
    double d1 = Math.log(forward / 100) / 0.25 + 0.125;

    assertAgrees(found.estimate(0, "delta"), -forward / 85 * Gaussian.cdf(-d1), 0);
    assertAgrees(found.estimate(0, "gamma"), forward * Gaussian.density(d1) / (85 * 85 * 0.25), 0);
    assertAgrees(found.estimate(0, "vega"), forward * Gaussian.density(d1), 0);
    assertAgrees(found.estimate(0, "rho"), -forward * Gaussian.cdf(-d1), 0);
    assertAgrees(found.estimate(0, "cost"), Gaussian.cdf(0.25 - d1), 0);
  }

  /** The PDD doubles when price and cost both do. */
  @ParameterizedTest
  @EnumSource(
      value = Method.Name.class,
      names = {"EXACT", "NAIVE", "BRIDGE"})
  void eulersIdentityHoldsAtTenYears(Method.Name name) {
    Table found =
        greeks(base(10).with(Method.of(name).withSteps(4)), QUICK, Greek.DELTA, Greek.COST);
    Estimate sum =
        found.estimate(0, "cost").times(110).minus(found.estimate(0, "delta").times(-100));

    assertAgrees(sum, found.number(0, "pdd"), 0);
  }

  /** With fine steps, each leg takes them on other paths. */
  @ParameterizedTest
  @CsvSource({"EXACT, 2, 1", "NAIVE, 12, 3"})
  void commonRandomNumbersCutTheVarianceOfDeltaAtLeastTenTimes(
      Method.Name name, int steps, int horizon) {
    PddModel plain = base(horizon).with(new Method(name, Optional.of(steps), Sampling.PLAIN));
    Bumps percent =
        new Bumps(Optional.of(0.01), Optional.empty(), Optional.empty(), Optional.empty());
    Legs common = new GreekLegs(plain, percent, false).of(Greek.DELTA, 1);
    List<Simulation> reseeded = new ArrayList<>();
    for (Simulation leg : common.simulations()) {
      reseeded.add(
          Estimator.of(((Expectations) leg).model().withSeed(reseeded.size())).expectations());
    }
    Legs independent = new Legs(reseeded, common.targets(), List.of());

    assertThat(Math.pow(stdError(independent) / stdError(common), 2)).isGreaterThan(10);
  }

  private static double stdError(Legs legs) {
    return new Differencing(
            verbatim("delta"), share -> legs, false, Optional.empty(), Stop.after(1 << 18))
        .run(ENGINE)
        .slope(0)
        .stdError();
  }

  @Test
  void aPortfoliosGreekIsTheSumOfThoseOfItsLinesWhateverTheirPrices() {
    List<Line> lines =
        List.of(Line.of("Penny", 500, 1.2, 1, 0.5), Line.of("Dear", 0.1, 5000, 4500, 0.15));
    Findings both = run(model(RATES, PROLONGED, lines, 1), QUICK);

    for (String column : COLUMNS) {
      double sum = 0;
      for (Line line : lines) {
        double alone =
            greeks(model(RATES, PROLONGED, List.of(line), 1).with(ANALYTIC), QUICK)
                .number(0, column);
        assertAgrees(both.table("lines").where("line", line.name()).estimate(0, column), alone, 0);
        sum += alone;
      }
      assertAgrees(both.table("greeks").estimate(0, column), sum, 0);
    }
  }

  @Test
  void aGreekNearZeroStopsOnItsFloorAndSaysSo() {
    PddModel model = model(RATES, PROLONGED, List.of(Line.of("A", 1, 100, 60, 0.2575)), 1);
    double exact = greeks(model.with(ANALYTIC), QUICK, Greek.VEGA).number(0, "vega");
    RecordingEngine watched = new RecordingEngine();
    Findings found =
        new GreeksStudy(study(model, Stop.at(0.002)), List.of(Greek.VEGA), AUTOMATIC, false)
            .run(watched);

    assertThat(Math.abs(exact)).isLessThan(0.5);
    assertAgrees(found.table("greeks").estimate(0, "vega"), exact, 0);
    assertThat(watched.status()).isEqualTo(Status.CONVERGED);
    assertThat(watched.mostPaths()).isLessThan(2_000_000);
    assertThat(found.warnings()).singleElement().asString().contains("vega at year 1", "near zero");
  }

  @Test
  void aLineWithNoVolatilityIsBumpedUpwardAndHasItsCertainGreeks() {
    Findings found =
        run(
            model(Vasicek.constant(0.02), PROLONGED, List.of(Line.of("A", 3, 100, 60, 0)), 1),
            Stop.at(0.001));
    Table greeks = found.table("greeks");

    assertThat(found.table("bumps").where("greek", "vega").cell(0, "side"))
        .isEqualTo(Cell.of("up"));
    assertThat(greeks.number(0, "delta")).isCloseTo(-3 * Math.exp(0.02), within(1e-9));
    assertThat(greeks.number(0, "rho")).isCloseTo(-180 * Math.exp(0.02), within(1e-6));
    assertThat(greeks.number(0, "cost")).isCloseTo(3, within(1e-9));
    assertThat(greeks.number(0, "vega")).isCloseTo(0, within(0.1));
  }

  @Test
  void aLineWithItsOwnDriftHasNoRhoInTheFirstYear() {
    Line own =
        new Line(Optional.empty(), Optional.empty(), 1, 110, 100, 0.3, 0, 0, Optional.of(0.05));

    assertThat(
            greeks(model(RATES, PROLONGED, List.of(own), 1), Stop.at(0.001), Greek.RHO)
                .estimate(0, "rho")
                .high())
        .isZero();
  }

  /** A Vasicek rate that never reverts moves as a whole with its first value. */
  @Test
  void rhoUnderHullWhiteShiftsTheWholeCurve() {
    HullWhite flat = new HullWhite(Curve.of(List.of(new Quote(1, Math.expm1(0.02)))), 0.1, 0);
    double constant =
        greeks(model(Vasicek.constant(0.02), PROLONGED, List.of(LINE), 5), QUICK, Greek.RHO)
            .number(0, "rho");

    assertThat(greeks(model(flat, PROLONGED, List.of(LINE), 5), QUICK, Greek.RHO).number(0, "rho"))
        .isCloseTo(constant, withinPercentage(0.01));
  }

  @Test
  void aWideBumpIsKeptWarnedOfAndShownInTheInterval() {
    Bumps wide = new Bumps(Optional.of(0.25), Optional.empty(), Optional.empty(), Optional.empty());
    RecordingEngine engine = new RecordingEngine();
    Findings found =
        new GreeksStudy(study(base(1), Stop.at(0.001)), List.of(Greek.DELTA), wide, false)
            .run(engine);

    assertThat(engine.status()).isEqualTo(Status.BUDGET);
    assertThat(found.table("bumps").number(0, "bump")).isEqualTo(25);
    assertThat(found.warnings()).singleElement().asString().contains("smaller bump");
    assertThat(found.table("greeks").estimate(0, "delta").covers(-0.569911384)).isTrue();
  }

  @Test
  void aTargetFarUnderTheBiasOfAWideBumpIsGivenUpAtOnce() {
    Bumps wide = new Bumps(Optional.empty(), Optional.of(0.14), Optional.empty(), Optional.empty());
    RecordingEngine engine = new RecordingEngine();
    new GreeksStudy(study(base(1), Stop.at(1e-6)), List.of(Greek.VEGA), wide, false).run(engine);
    assertThat(engine.status()).isEqualTo(Status.BUDGET);
    assertThat(engine.mostPaths()).isLessThan(100_000);
  }

  @Test
  void aTighterTargetRunsTheSameSimulationsFurther() {
    RecordingEngine loose = new RecordingEngine();
    RecordingEngine tight = new RecordingEngine();
    new GreeksStudy(study(base(1), Stop.at(0.02)), List.of(Greek.values()), AUTOMATIC, false)
        .run(loose);
    new GreeksStudy(study(base(1), Stop.at(0.003)), List.of(Greek.values()), AUTOMATIC, false)
        .run(tight);

    assertThat(tight.simulations()).hasSize(4).isEqualTo(loose.simulations());
    assertThat(tight.mostPaths()).isGreaterThan(loose.mostPaths());
    assertThat(tight.status()).isEqualTo(Status.CONVERGED);
  }
}
