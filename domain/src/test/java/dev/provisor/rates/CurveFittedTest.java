package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.stats.Draws;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurveFittedTest {
  private static final Curve CURVE =
      Curve.of(List.of(new Quote(1, 0.02), new Quote(10, 0.03), new Quote(60, 0.028)));
  private static final Cir FACTOR = new Cir(0.02, 0.03, 0.3, 0.1);

  static Stream<ShortRate> models() {
    return Stream.of(
        new ExtendedCir(Curves.eiopa(), FACTOR),
        new BlackKarasinski(Curves.eiopa(), 0.1, 0.25, 0),
        new BlackKarasinski(Curves.eiopa(), 2, 1, -0.02),
        new BlackKarasinski(Curves.eiopa(), 0.01, 0.25, 0));
  }

  @ParameterizedTest
  @MethodSource("models")
  void todaysBondsAreThoseOfTheCurve(ShortRate model) {
    TermStructure curve = Curves.eiopa().fitted();
    RatePath path = model.path(0.25, 1, 0);
    assertThat(path.rate()).isCloseTo(curve.forward(0), within(1e-12));
    for (double term : new double[] {0.25, 1, 10, 60}) {
      assertThat(path.zeroCoupon(term)).isCloseTo(curve.discount(term), within(1e-10));
    }
    assertThat(path.zeroCoupon(7.3)).isCloseTo(curve.discount(7.3), within(1e-6));
  }

  /** From QuantLib's tree of 1,200 steps: see validation/fitted_rates.py. */
  @Test
  void aBlackKarasinskiSwaptionMatchesQuantLib() {
    RatePath path = new BlackKarasinski(CURVE, 0.1, 0.25, 0).path(1, 5, 0);
    Draws draws = new Draws();
    for (int n = 0; n < 100_000; n++) {
      path.restart();
      for (int year = 0; year < 5; year++) {
        path.advance(draws.normals(path.draws()), 0);
      }
      double swap = 1 - path.zeroCoupon(10);
      for (int term = 1; term <= 10; term++) {
        swap -= 0.03 * path.zeroCoupon(term);
      }
      draws.add("swaption", path.deflator() * Math.max(0, swap));
    }
    draws.assertMean("swaption", 0.023401);
  }

  /**
   * Far from its bound, the rate is nearly Gaussian. Weekly steps fall between the grid's months.
   */
  @Test
  void blackKarasinskiTendsToHullAndWhite() {
    RatePath lognormal = new BlackKarasinski(CURVE, 0.1, 0.01, -0.47).path(1.0 / 52, 70, 0);
    RatePath normal = new HullWhite(CURVE, 0.1, 0.005).path(1.0 / 52, 70, 0);
    for (int week = 0; week < 70; week++) {
      lognormal.advance(new double[] {0.2, 0}, 0);
      normal.advance(new double[] {0.2, 0}, 0);
    }
    assertThat(lognormal.rate()).isCloseTo(normal.rate(), withinPercentage(0.5));
    assertThat(lognormal.integral()).isCloseTo(normal.integral(), withinPercentage(0.5));
    assertThat(lognormal.zeroCoupon(5)).isCloseTo(normal.zeroCoupon(5), withinPercentage(0.05));
  }

  @Test
  void onTheCurveOfItsFactorTheExtendedCirIsThatFactor() {
    Curve own = Curve.of(Stream.of(1, 2, 12).map(t -> new Quote(t, FACTOR.annualRate(t))).toList());
    RatePath extended = new ExtendedCir(own, FACTOR).path(2, 1, 0);
    RatePath plain = FACTOR.path(2, 1, 0);
    double[] normals = {1, -0.5, 0.3, 0, 0};
    extended.advance(normals, 0);
    plain.advance(normals, 0);
    assertThat(extended.integral()).isCloseTo(plain.integral(), within(1e-13));
    assertThat(extended.zeroCoupon(10)).isCloseTo(plain.zeroCoupon(10), within(1e-13));
  }

  @Test
  void whatBlackKarasinskiCannotHoldIsRefused() {
    Curve negative = Curve.of(List.of(new Quote(1, 0.01), new Quote(2, 0.002)));
    assertThatThrownBy(() -> new BlackKarasinski(negative, 0.1, 0.2, 0))
        .hasMessageStartingWith("shift")
        .hasMessageContaining("that of year 1 is -0.59");
    assertThatThrownBy(() -> new BlackKarasinski(CURVE, 0.01, 0.5, 0))
        .hasMessageContaining("at most 0.283");
    assertThatThrownBy(() -> new BlackKarasinski(CURVE, 1, 0.5, 0).path(1, 5, 0))
        .hasMessageContaining("more steps");
  }
}
