package dev.provisor.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.random.Seed;
import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MeansTest {
  @Test
  void equalBatchesGiveTheTextbookIntervalEvenFarFromZero() {
    double[] means = new Seed(1).generator().doubles(40, 1e9, 1e9 + 1).toArray();
    Estimate estimate =
        Arrays.stream(means)
            .mapToObj(mean -> Means.ofSums(8, 8 * mean))
            .reduce(Means::merge)
            .orElseThrow()
            .estimate(0, 0.95);
    double stdError = Math.sqrt(StatUtils.variance(means) / 40);
    assertThat(estimate.value()).isCloseTo(StatUtils.mean(means), within(1e-6));
    assertThat(estimate.stdError()).isCloseTo(stdError, withinPercentage(1e-3));
    assertThat(estimate.halfWidth())
        .isCloseTo(
            stdError * new TDistribution(39).inverseCumulativeProbability(0.975),
            withinPercentage(0.01));
  }

  @Test
  void batchesWeighAsTheirPaths() {
    assertThat(Means.ofSums(1, 10).merge(Means.ofSums(9, 0)).values()).containsExactly(1);
  }
}
