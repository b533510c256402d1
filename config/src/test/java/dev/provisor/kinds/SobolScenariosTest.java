package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.random.Kernel;
import dev.provisor.scenarios.ScenarioSet;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Batch;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SobolScenariosTest {
  private static final String STUDY =
      """
      kind: scenarios
      horizon: 5
      terms: [10]
      sampling: sobol
      stop: {paths: 1000, confidence: 0.999}
      assets: [{name: equity, volatility: 0.2, dividendYield: 0.02, riskPrice: 0.3}]
      """;

  @ParameterizedTest
  @MethodSource("dev.provisor.kinds.ScenariosKindTest#economies")
  void everyModelAndCopulaKeepsItsLaw(String economy) {
    assertThat(Studies.failures(Studies.run(STUDY + economy)).rows()).isEmpty();
  }

  @Test
  void jumpsAndStochasticVarianceKeepTheirLawInMirroredPairs() {
    Findings findings =
        Studies.run(
            STUDY,
            "antithetic=true",
            "assets=[{name: a, model: heston, variance: 0.04, meanVariance: 0.05, speed: 1.5,"
                + " volatilityOfVariance: 0.35, correlation: -0.7}, {name: b, model: merton,"
                + " volatility: 0.15, jumpIntensity: 0.3, jumpMean: -0.1, jumpDeviation: 0.15}]");
    assertThat(Studies.failures(findings).rows()).isEmpty();
  }

  @Test
  void theWorstMartingaleGapIsFarSmaller() {
    assertThat(worstGaps("sobol")).isLessThan(worstGaps("plain") / 4);
  }

  @Test
  void aScenarioDependsOnItsNumberAlone() {
    List<double[]> whole = sampler().sample(new Batch(0, 0, 300)).rows();
    Simulation.Sampler used = sampler();
    used.sample(new Batch(9, 1L << 25, 3));
    assertThat(used.sample(new Batch(4, 257, 2)).rows().toArray())
        .isEqualTo(whole.subList(257 * 6, 259 * 6).toArray());
  }

  @Test
  void fansReachTheQuantilesOfSolvencyTwo() {
    Table fan =
        Studies.run(
                STUDY,
                "horizon=1",
                "stop.paths=4096",
                "measure=real-world",
                "assets=[{name: equity, volatility: 0.2, drift: 0.02}]")
            .table("fan")
            .where("series", "equity")
            .where("year", 1);
    double tail = Math.exp(0.2 * Gaussian.quantile(0.995));
    assertThat(fan.number(0, "q0.5")).isCloseTo(100 / tail, within(0.3));
    assertThat(fan.number(0, "q99.5")).isCloseTo(100 * tail, within(0.8));
  }

  private static double worstGaps(String sampling) {
    return IntStream.rangeClosed(1, 6)
        .mapToObj(seed -> Studies.run(STUDY, "seed=" + seed, "sampling=" + sampling))
        .map(findings -> findings.table("martingale"))
        .mapToDouble(
            table ->
                IntStream.range(0, table.rows().size())
                    .mapToDouble(row -> Math.abs(table.number(row, "ratio") - 1))
                    .max()
                    .orElseThrow())
        .sum();
  }

  private static Simulation.Sampler sampler() {
    return new ScenarioSet(((ScenariosStudy) Studies.study(STUDY)).economy(), Optional.empty())
        .sampler(Kernel.scalar());
  }
}
