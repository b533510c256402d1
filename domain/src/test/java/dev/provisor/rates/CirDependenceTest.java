package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CirDependenceTest {
  /** From under one degree of freedom to thousands, on both sides of each change of method. */
  @ParameterizedTest
  @CsvSource({
    "0.2, 0.2",
    "0.2, 0.156",
    "0.2, 0.05",
    "0.2, 0.03",
    "2, 0.1",
    "2, 0.02",
    "0.001, 0.03"
  })
  void theRateFollowsItsShockAndKeepsItsLaw(double speed, double volatility) {
    Cir model = new Cir(0.02, 0.03, speed, volatility);
    Decay decay = new Decay(speed);
    RatePath path = new CirPath(model, 1, decay);
    PathNormals normals =
        new PathNormals(Kernel.scalar(), Sampling.SOBOL, new Seed(1), path.draws(), path.draws());
    normals.startBatch(0);
    double[] shocks = new double[8192];
    double[] rates = new double[shocks.length];
    for (int i = 0; i < shocks.length; i++) {
      double[] draws = normals.nextPath();
      path.restart();
      path.advance(draws, 0);
      shocks[i] = draws[0];
      rates[i] = path.rate();
    }
    double kept = decay.left(1);
    double variance =
        volatility * volatility * decay.integral(1) * (0.02 * kept + 0.03 * (1 - kept) / 2);

    assertThat(new KendallsCorrelation().correlation(shocks, rates)).isGreaterThan(0.9);
    assertThat(StatUtils.mean(rates)).isCloseTo(0.03 - 0.01 * kept, withinPercentage(0.1));
    assertThat(StatUtils.variance(rates)).isCloseTo(variance, withinPercentage(1));
  }
}
