package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound sets whose figures are far from normal, at the least size that gets no warning. */
class FalseAlarmsTest {
  private static final int SEEDS = 60;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{model: cir, initial: 0.01, mean: 0.02, speed: 0.1, volatility: 0.15}",
        "{model: cir, initial: 0.001, mean: 0.02, speed: 0.05, volatility: 0.3}",
        "{model: shifted-lognormal, initial: 0.01, mean: 0.02, deviation: 0.03, halfLife: 2, shift: -0.01}"
      })
  void aboutOneSoundSetInTwentyFailsAtMost(String rates) {
    String study = "kind: scenarios\nhorizon: 5\nterms: []\nstop: {paths: 500}\nrates: " + rates;
    long failed =
        IntStream.rangeClosed(1, SEEDS)
            .filter(seed -> !Studies.failures(Studies.run(study, "seed=" + seed)).rows().isEmpty())
            .count();
    assertThat(failed).isLessThanOrEqualTo(SEEDS / 20);
  }

  @Test
  void aDeflatorThatCannotPassOneHasAnIntervalUnderOne() {
    Findings findings =
        Studies.run(
            """
            kind: scenarios
            horizon: 50
            terms: []
            rates: {model: cir, initial: 0.001, mean: 0.02, speed: 0.05, volatility: 0.3}
            """);
    Estimate deflator =
        findings
            .table("validation")
            .where("subject", "deflator")
            .where("year", 50)
            .estimate(0, "simulated");
    assertThat(deflator.low()).isPositive();
    assertThat(deflator.high()).isLessThan(1);
    // A figure in (0, 1] with mean m has a variance of m (1 - m) at most.
    assertThat(deflator.stdError())
        .isLessThan(Math.sqrt(deflator.value() * (1 - deflator.value()) / 1000));
  }
}
