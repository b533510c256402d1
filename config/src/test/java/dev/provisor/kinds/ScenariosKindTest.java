package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.random.Kernel;
import dev.provisor.scenarios.ScenarioSet;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Batch;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosKindTest {
  private static final String EXAMPLE = Studies.example("scenarios");
  private static final String NELSON_SIEGEL =
      "rates: {model: nelson-siegel, curve: "
          + Studies.CURVE
          + ", scale: 3,"
          + " level: {speed: 0.05, volatility: 0.006}, slope: {mean: -0.01, speed: 0.4, volatility: 0.009},"
          + " curvature: {speed: 0.8, volatility: 0.02}, correlation: [[1, -0.6, 0], [-0.6, 1, 0.3], [0, 0.3, 1]]}";
  private static final String SMALL =
      """
      kind: scenarios
      horizon: 5
      stop: {paths: 4000, confidence: 0.999}
      assets: [{name: equity, volatility: 0.2, dividendYield: 0.02, riskPrice: 0.3}]
      """;

  @ParameterizedTest
  @ValueSource(strings = {"measure=risk-neutral", "measure=real-world", "antithetic=true"})
  void theExamplePassesEveryKindOfTestOutToFiftyYears(String setting) {
    Findings findings = Studies.run(EXAMPLE, setting, "horizon=50", "stop.confidence=0.999");
    assertThat(Studies.failures(findings).rows()).isEmpty();
    assertThat(findings.table("verdict").rows()).hasSize(setting.endsWith("real-world") ? 7 : 8);
  }

  static Stream<String> economies() {
    String lmn =
        "credit: {model: lmn, term: 1, intensity: {initial: 0.02, mean: 0.01, speed: 0.2, volatility: 0.2}, liquidity: {volatility: 0.004}}";
    return Stream.of(
        "rates: {model: cir, initial: 0.02, mean: 0.03, speed: 0.3, volatility: 0.1}\ndependence: {correlation: -0.5}",
        "rates: {model: shifted-lognormal, initial: 0, mean: 0.02, deviation: 0.02, halfLife: 4, shift: -0.01}\nmeasure: real-world\nrateRiskPrice: -0.3",
        NELSON_SIEGEL + "\nmeasure: real-world",
        lmn + "\nstepsPerYear: 2",
        "dependence: {copula: student, freedom: 4, correlation: 0.5}",
        "dependence: {copula: gumbel, theta: 1.5}\ninflation: {initial: 0.02, mean: 0.02, speed: 0.3, volatility: 0.01}",
        "rates: {volatility: 0.04}\ndependence: {matrix: [[1, 0.8], [0.8, 1]]}\nmeasure: real-world\nrateRiskPrice: 0.2");
  }

  @ParameterizedTest
  @MethodSource("economies")
  void everyModelPassesItsValidation(String economy) {
    Findings findings = Studies.run(SMALL + economy);
    assertThat(Studies.failures(findings).rows()).isEmpty();
    assertThat(findings.table("validation").rows()).hasSizeGreaterThan(12);
  }

  @Test
  void aWrongDriftFailsTheValidation() {
    Table equity =
        Studies.failures(rigged(EXAMPLE, "assets.0.dividendYield=0.01"))
            .where("test", "martingale");
    assertThat(equity.where("subject", "equity").rows()).isNotEmpty();
    assertThat(equity.where("subject", "property").rows()).isEmpty();

    Findings rates = rigged(EXAMPLE, "rates.curve.shift=0.0005");
    assertThat(rates.table("verdict").where("test", "curve").cell(0, "verdict"))
        .isEqualTo(Cell.of("fail"));
    assertThat(rates.warnings()).anyMatch(warning -> warning.startsWith("The scenarios fail"));
  }

  @Test
  void aSoundSetTooSmallForItsHorizonIsNoPassAndIsToldTheSizeThatItNeeds() {
    Findings findings =
        Studies.run(SMALL, "horizon=10", "stop.paths=1000", "tolerance.assets=0.002");
    assertThat(Studies.failures(findings).rows()).isEmpty();
    assertThat(findings.table("verdict").where("test", "all").cell(0, "verdict"))
        .isEqualTo(Cell.of("imprecise"));
    assertThat(findings.table("martingale").rows()).hasSize(10 * (1 + 5 + 1));
    // A deflated lognormal price has a relative variance of exp(volatility^2 t) - 1.
    double needed = Math.expm1(0.04 * 10) * Math.pow(Gaussian.width(0.999) / 0.002, 2);
    assertThat(findings.table("tolerance").where("subject", "equity").number(0, "needed"))
        .isCloseTo(needed, within(0.4 * needed));
    assertThat(findings.warnings()).anyMatch(text -> text.contains("adjust: true"));
  }

  @Test
  void aTestWithNoPowerIsNoPass() {
    Findings far =
        Studies.run(
            EXAMPLE, "horizon=100", "rates.speed=0.01", "rates.volatility=0.01", "stop.paths=200");
    assertThat(
            far.table("validation")
                .where("subject", "deflator")
                .where("test", "curve")
                .where("year", 100)
                .cell(0, "verdict"))
        .isEqualTo(Cell.of("inconclusive"));
  }

  @Test
  void optionsAreNotRepricedOnceAFewDeflatorsCarryTheirValue() {
    Table caplets =
        Studies.run(EXAMPLE, "measure=real-world", "stop.paths=16")
            .table("validation")
            .where("subject", "caplet");
    assertThat(caplets.number(caplets.rows().size() - 1, "year")).isEqualTo(5);
  }

  @Test
  void ratesTooWildForTheirHorizonAreRefusedInWords() {
    assertThatThrownBy(
            () -> Studies.run("kind: scenarios\nhorizon: 150\nrates: {speed: 0, volatility: 0.25}"))
        .hasMessageContaining("too extreme");
  }

  @Test
  void aWrongCorrelationFailsTheValidation() {
    Table failed =
        Studies.failures(rigged(EXAMPLE, "dependence.pairs.2.correlation=0.45"))
            .where("test", "dependence");
    assertThat(failed.where("subject", "equity and property").rows()).hasSize(1);
  }

  @Test
  void withNoVolatilityTheCurveComesBackExactly() {
    Findings findings = Studies.run(EXAMPLE, "rates.volatility=0", "horizon=150", "stop.paths=16");
    Table curve = findings.table("validation").where("test", "curve");
    assertThat(curve.where("verdict", "pass").rows()).hasSize(150);
    for (int row = 0; row < 150; row++) {
      assertThat(curve.number(row, "simulated"))
          .isCloseTo(curve.number(row, "expected"), within(1e-13));
    }
  }

  @Test
  void aScenarioIsTheSameWhateverItsBatchAndMirrorsItsTwin() {
    Simulation set =
        simulation(
            Studies.study(SMALL, "antithetic=true", "rates.volatility=0", "rates.mean=0.02"));
    List<double[]> whole = set.sampler(Kernel.scalar()).sample(new Batch(0, 0, 4)).rows();
    List<double[]> last = set.sampler(Kernel.scalar()).sample(new Batch(7, 3, 1)).rows();
    assertThat(last).containsExactlyElementsOf(whole.subList(18, 24));
    assertThat(whole.get(23)).startsWith(4, 5);
    assertThat(whole.get(17)[9] * whole.get(23)[9])
        .isCloseTo(1e4 * Math.exp(-0.04 * 5), within(1e-8));
  }

  @Test
  void fisherInflationTakesWhatTheRealRateLeaves() {
    Simulation set =
        simulation(
            Studies.study(
                "kind: scenarios\nterms: 1\ninflation: {model: fisher, realRate: 0.005, beta: 0.4}"));
    List<double[]> rows = set.sampler(Kernel.scalar()).sample(new Batch(0, 0, 1)).rows();
    double real = 0.005 + 0.4 * (1 / rows.get(9)[4] - 1 / rows.get(0)[4]);
    assertThat((1 + real) * (1 + rows.get(9)[5])).isCloseTo(1 / rows.get(9)[4], within(1e-15));
    assertThat(rows.get(10)[6] / rows.get(9)[6]).isCloseTo(1 + rows.get(9)[5], within(1e-15));
  }

  @Test
  void theFanOfALognormalPriceHasItsQuantiles() {
    Table fan =
        Studies.run(SMALL, "rates.volatility=0", "rates.mean=0.02")
            .table("fan")
            .where("series", "equity");
    for (int percent : new int[] {5, 50, 95}) {
      double normal = (Math.log(fan.number(5, "q" + percent) / 100) + 0.1) / (0.2 * Math.sqrt(5));
      double level = percent / 100.0;
      assertThat(Gaussian.cdf(normal))
          .isCloseTo(level, within(4 * Math.sqrt(level * (1 - level) / 4000)));
    }
  }

  @Test
  void aReductionKeepsLinearPricesAndLosesLessAsItGrows() {
    Findings few = Studies.run(SMALL, "reduction.count=3");
    Findings many = Studies.run(SMALL, "reduction.count=30");
    Table errors = many.table("reductionErrors");
    for (String test : List.of("curve", "martingale")) {
      Table kept = errors.where("test", test);
      assertThat(kept.where("error", 0).rows()).isNotEmpty().isEqualTo(kept.rows());
    }
    Table weights = many.table("reduced").where("time", 0);
    assertThat(IntStream.range(0, 30).mapToDouble(i -> weights.number(i, "weight")).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(putError(few)).isLessThan(-0.02);
    assertThat(putError(many)).isBetween(-0.005, 0.0);
  }

  @Test
  void whatCannotBeDoneRightlyIsRefusedByName() {
    assertThatThrownBy(() -> Studies.study(SMALL + NELSON_SIEGEL))
        .hasMessageContaining("nelson-siegel is not free of arbitrage");
    assertThatThrownBy(() -> Studies.study(SMALL, "assets.0.name=deflator"))
        .hasMessageContaining("another risk or column");
    assertThatThrownBy(() -> Studies.study(SMALL, "assets.0.name=a;b"))
        .hasMessageContaining("expected a letter");
    assertThatThrownBy(() -> Studies.study("kind: scenarios\nstop: {relativeError: 0.01}"))
        .hasMessageContaining("stop.paths");
    assertThatThrownBy(() -> Studies.study(SMALL + "reduction: {count: 5, by: gold}"))
        .hasMessageContaining("found gold");
  }

  private static double putError(Findings findings) {
    return findings.table("reduction").where("subject", "equity put").number(0, "error");
  }

  /** The findings of a study, had its scenarios been drawn with one setting wrong. */
  static Findings rigged(String study, String setting) {
    Simulation wrong = simulation(Studies.study(study, setting));
    return Studies.study(study)
        .run(
            job ->
                Studies.ENGINE.run(
                    job.export().isEmpty()
                        ? job
                        : Job.of(job.label(), wrong, job.stop(), job.goal())));
  }

  private static Simulation simulation(Study study) {
    return new ScenarioSet(((ScenariosStudy) study).economy(), Optional.empty());
  }
}
