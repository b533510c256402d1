package dev.provisor.impairment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.random.Sampling;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Over many seeds, a 95% interval holds the true value about 95% of the time, early stopping
 * included.
 */
class CoverageTest {
  private static final int SEEDS = 300;

  /** Three binomial deviations under 285, and two and a half over. */
  private static void assertCovers(PddModel model, Stop stop, double truth) {
    long covered =
        IntStream.range(0, SEEDS)
            .mapToObj(seed -> Cases.horizons(model.withSeed(seed), stop).estimate(0, "pdd"))
            .filter(pdd -> pdd.covers(truth))
            .count();
    assertThat(covered).isBetween(274L, 295L);
  }

  @ParameterizedTest
  @CsvSource({"PLAIN, 0.01", "ANTITHETIC, 0.004", "SOBOL, 0.0003"})
  void underEachSampling(Sampling sampling, double target) {
    assertCovers(Cases.sampled(Cases.base(1), sampling), Stop.at(target), 12.1641358);
  }

  @Test
  void withSobolPointsInsideTheWindow() {
    assertCovers(Cases.base(1).with(Cases.EXACT.withSteps(4)), Stop.at(0.001), 12.1641358);
  }

  @ParameterizedTest
  @EnumSource(Rule.Preset.class)
  void underImportanceSampling(Rule.Preset preset) {
    PddModel rare = Cases.model(Line.of("A", 1, 100, 170, 0.2), Rule.of(preset), 1);
    assertCovers(rare, Stop.at(0.006), Cases.analytic(rare).number(0, "pdd"));
  }

  /** The truth is from 100 million plain paths, with an error 15 times smaller than these runs'. */
  @Test
  void atFiveYears() {
    assertCovers(Cases.base(5), Stop.after(1 << 14), 35.176347);
  }

  /** From 40 million paths that take every step: see validation/pdd.py. */
  @Test
  void withFineStepsOnThePathsAtRiskAlone() {
    assertCovers(
        Cases.base(1).with(Method.of(Method.Name.NAIVE).withSteps(12)),
        Stop.after(1 << 13),
        13.066178);
  }

  @Test
  void withTheLastStepIntegratedOutOfMirroredPaths() {
    assertCovers(Cases.sampled(Cases.base(2), Sampling.ANTITHETIC), Stop.after(1 << 14), 20.693282);
  }

  @Test
  void theDefaultSamplingCutsTheVarianceOfPlainPaths() {
    assertThat(variance(Sampling.PLAIN, 1) / variance(Sampling.SOBOL, 1)).isGreaterThan(300);
    assertThat(variance(Sampling.PLAIN, 15) / variance(Sampling.SOBOL, 15)).isGreaterThan(25);
  }

  private static double variance(Sampling sampling, int horizon) {
    Table table = Cases.horizons(Cases.sampled(Cases.base(horizon), sampling), Stop.after(1 << 18));
    return table.estimate(0, "pdd").stdError() * table.estimate(0, "pdd").stdError();
  }
}
