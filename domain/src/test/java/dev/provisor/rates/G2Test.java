package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.stats.Gaussian;
import dev.provisor.stats.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class G2Test {
  private static final Curve CURVE =
      Curve.of(List.of(new Quote(1, 0.02), new Quote(10, 0.03), new Quote(60, 0.028)));

  static Stream<G2> models() {
    return Stream.of(
        new G2(CURVE, 0.5, 0.012, 0.04, 0.009, -0.8),
        new G2(CURVE, 0, 0.01, 1e-9, 0.005, 0.3),
        new G2(CURVE, 0.3, 0.02, 0.05, 0.01, -1),
        new G2(CURVE, 0.1, 0.01, 0.1, 0.01, 1),
        new G2(CURVE, 30, 0, 0.1, 0.01, 0));
  }

  /** From QuantLib's G2SwaptionEngine: see validation/g2_prices.py. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.012, 0.04, 0.009, -0.8, 1, 1, 0.03, 0.002649086359",
    "0.5, 0.012, 0.04, 0.009, -0.8, 5, 10, 0.03, 0.039456726191",
    "0.5, 0.012, 0.04, 0.009, -0.8, 10, 30, 0.05, 0.007543745374",
    "0.5, 0.012, 0.04, 0.009, -0.8, 20, 5, -0.005, 0.087828201892",
    "0.1, 0.03, 0.02, 0.02, -0.99, 1, 1, 0.03, 0.003789570106",
    "0.1, 0.03, 0.02, 0.02, -0.99, 5, 10, 0.03, 0.022173175132",
    "0.1, 0.03, 0.02, 0.02, -0.99, 10, 30, 0.05, 0.027439503559",
    "0.1, 0.03, 0.02, 0.02, -0.99, 20, 5, -0.005, 0.091706257234",
    "1, 0.01, 0.1, 0.01, 0.5, 1, 1, 0.03, 0.005106731296",
    "1, 0.01, 0.1, 0.01, 0.5, 5, 10, 0.03, 0.034130300406",
    "1, 0.01, 0.1, 0.01, 0.5, 10, 30, 0.05, 0.000305084587",
    "1, 0.01, 0.1, 0.01, 0.5, 20, 5, -0.005, 0.085864014851"
  })
  void swaptionsMatchQuantLib(ArgumentsAccessor row) {
    G2 model =
        new G2(
            CURVE,
            row.getDouble(0),
            row.getDouble(1),
            row.getDouble(2),
            row.getDouble(3),
            row.getDouble(4));
    assertThat(
            model.payerOption(new Swap(row.getDouble(5), 1, row.getInteger(6)), row.getDouble(7)))
        .isCloseTo(row.getDouble(8), within(1e-9));
  }

  @Test
  void factorsOfOneSpeedAddUpToHullAndWhite() {
    G2 model = new G2(CURVE, 0.1, 0.003, 0.1, 0.004, 0);
    HullWhite sum = new HullWhite(CURVE, 0.1, 0.005);
    Swap swap = new Swap(5, 1, 10);
    assertThat(model.payerOption(swap, 0.04)).isCloseTo(sum.payerOption(swap, 0.04), within(1e-13));
    assertThat(model.priceVariance(0.2, 0.5, 30))
        .isCloseTo(sum.priceVariance(0.2, 0.5, 30), within(1e-12));
    assertThat(model.moments(7, 0.3).mean()).isCloseTo(sum.moments(7, 0.3).mean(), within(1e-14));
  }

  /**
   * One Brownian motion moves short and long bonds in opposite ways, so the option is exercised
   * between two values of it. The reference integrates the payment by brute force.
   */
  @Test
  void aSwaptionMayBeExercisedOnAnInterval() {
    TermStructure curve = CURVE.fitted();
    Swap swap = new Swap(1, 1, 10);
    double strike = 0.03;
    Decay fast = new Decay(1);
    Decay slow = new Decay(0);
    double expected =
        Quadrature.integral(
            z -> {
              double value = curve.discount(1);
              for (int i = 1; i <= 10; i++) {
                double s = 0.9 * fast.integral(i) - 0.1 * slow.integral(i);
                value -=
                    (strike + (i == 10 ? 1 : 0))
                        * curve.discount(1 + i)
                        * Math.exp(-s * z - s * s / 2);
              }
              return Math.max(0, value) * Gaussian.density(z);
            },
            -10,
            10,
            2000);
    assertThat(
            new GaussianSwaption(swap, strike, curve)
                .price(fast, slow, new FactorCovariance(0.81, 0.01, -0.09)))
        .isCloseTo(expected, withinPercentage(0.001));
  }

  /** A path is linear in its normals, so unit normals give its exact variances. */
  @ParameterizedTest
  @MethodSource("models")
  void stepsOfAnyLengthAreExact(G2 model) {
    for (int steps : new int[] {1, 5, 20}) {
      double[] integral = loadings(model, steps, RatePath::integral);
      double[] rate = loadings(model, steps, RatePath::rate);
      double[] bond = loadings(model, steps, G2Test::logDeflatedBond);
      double withShocks = 0;
      for (int step = 0; step < steps; step++) {
        withShocks += integral[4 * step] * Math.sqrt(5.0 / steps);
      }
      assertThat(squares(integral)).isCloseTo(model.integralVariance(5), within(1e-10));
      assertThat(withShocks).isCloseTo(model.integralCovariance(5), within(1e-10));
      assertThat(squares(rate)).isCloseTo(model.moments(5, 0).variance(), within(1e-12));
      assertThat(logDeflatedBond(walk(model, steps, -1)) + squares(bond) / 2)
          .isCloseTo(model.logDiscount(25), within(1e-9));
    }
  }

  @Test
  void theShockIsThatOfTheTenYearRate() {
    RatePath path = new G2(CURVE, 0.5, 0.03, 0.04, 0.009, -0.9).path(1e-4, 1, 0);
    double[] moves = new double[4];
    for (int i = 0; i < moves.length; i++) {
      double[] normals = new double[4];
      normals[i] = 1;
      path.restart();
      path.advance(normals, 0);
      moves[i] = Math.log(CURVE.fitted().discount(10) / path.zeroCoupon(10));
    }
    assertThat(moves[0] / Math.sqrt(squares(moves))).isCloseTo(1, within(1e-4));
  }

  private static double logDeflatedBond(RatePath path) {
    return Math.log(path.zeroCoupon(20)) - path.integral();
  }

  private static double[] loadings(G2 model, int steps, ToDoubleFunction<RatePath> figure) {
    double centre = figure.applyAsDouble(walk(model, steps, -1));
    double[] loadings = new double[4 * steps];
    Arrays.setAll(loadings, i -> figure.applyAsDouble(walk(model, steps, i)) - centre);
    return loadings;
  }

  /** Five years on normals that are all zero, but for one if its position is not negative. */
  private static RatePath walk(G2 model, int steps, int unit) {
    double[] normals = new double[4 * steps];
    Arrays.setAll(normals, i -> i == unit ? 1 : 0);
    RatePath path = model.path(5.0 / steps, steps, 0);
    for (int step = 0; step < steps; step++) {
      path.advance(normals, 4 * step);
    }
    return path;
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
