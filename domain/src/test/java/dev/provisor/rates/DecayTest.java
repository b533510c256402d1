package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayTest {
  private static final double TIME = 2;

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-5, 0.1, 0.4999, 0.5, 0.9999, 1, 3, 10})
  void eachIntegralMatchesQuadratureOnBothSidesOfItsSeries(double speed) {
    Decay decay = new Decay(speed);
    UnivariateFunction load = t -> speed == 0 ? t : -Math.expm1(-speed * t) / speed;
    assertIntegral(decay.integral(TIME), t -> Math.exp(-speed * t));
    assertIntegral(decay.variance(TIME), t -> Math.exp(-2 * speed * t));
    assertIntegral(decay.secondIntegral(TIME), load);
    assertIntegral(decay.integralVariance(TIME), t -> load.value(t) * load.value(t));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 0.2, 5})
  void twoExactHalfStepsHaveTheLawOfOne(double speed) {
    assertSameLaw(RateStep.exact(speed, 0.01, TIME), RateStep.exact(speed, 0.01, TIME / 2), 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 5})
  void eulerStepsTakenAtOnceHaveTheLawOfTakingThemInTurn(double speed) {
    RateStep single =
        new RateStep(
            0.1,
            new RateStep.Response(1 - speed * 0.1, 0.01 * Math.sqrt(0.1), 0),
            new RateStep.Response(0.1, 0, 0));
    assertSameLaw(RateStep.euler(speed, 0.01, 0.1, 7), single, 7);
  }

  @Test
  void anExactStepHasTheTextbookVariance() {
    RateStep.Response rate = RateStep.exact(0.2, 0.01, TIME).rate();
    assertThat(Math.hypot(rate.shock(), rate.residual()))
        .isCloseTo(0.01 * Math.sqrt((1 - Math.exp(-0.8)) / 0.4), within(1e-16));
  }

  private static void assertIntegral(double found, UnivariateFunction integrand) {
    double expected = new GaussIntegratorFactory().legendre(40, 0, TIME).integrate(integrand);
    assertThat(found).isCloseTo(expected, withinPercentage(1e-10));
  }

  /** The state is the rate, its integral and the Brownian motion. */
  private static void assertSameLaw(RateStep whole, RateStep part, int count) {
    RealMatrix covariance = covariance(part);
    for (int k = 1; k < count; k++) {
      covariance =
          carry(part).multiply(covariance).multiply(carry(part).transpose()).add(covariance(part));
    }
    assertThat(carry(whole).subtract(carry(part).power(count)).getNorm()).isLessThan(1e-14);
    assertThat(covariance(whole).subtract(covariance).getNorm()).isLessThan(1e-14);
  }

  private static RealMatrix carry(RateStep step) {
    return MatrixUtils.createRealMatrix(
        new double[][] {{step.rate().carry(), 0, 0}, {step.integral().carry(), 1, 0}, {0, 0, 1}});
  }

  private static RealMatrix covariance(RateStep step) {
    RealMatrix loads =
        MatrixUtils.createRealMatrix(
            new double[][] {
              {step.rate().shock(), step.rate().residual()},
              {step.integral().shock(), step.integral().residual()},
              {Math.sqrt(step.length()), 0}
            });
    return loads.multiply(loads.transpose());
  }
}
