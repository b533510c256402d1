package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.stats.Draws;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RateModelsTest {
  private static final HullWhite HULL_WHITE = new HullWhite(Curves.SMALL, 0.05, 0.01);

  static Stream<ShortRate> shortRates() {
    return Stream.of(
        new Vasicek(-0.005, 0.025, 0.2, 0.02),
        new HullWhite(Curves.eiopa(), 0.05, 0.015),
        new G2(Curves.eiopa(), 0.5, 0.012, 0.04, 0.009, -0.8),
        new ExtendedCir(Curves.SMALL, new Cir(0.02, 0.03, 0.3, 0.1)),
        new BlackKarasinski(Curves.SMALL, 0.1, 0.25, -0.01),
        new Cir(0.02, 0.03, 0.3, 0.1),
        new Cir(0.02, 0.01, 0.2, 0.25),
        new Cir(0.02, 0.03, 0.3, 0),
        new ShiftedLognormal(0.01, 0.025, 0.02, 3, -0.01));
  }

  @ParameterizedTest
  @MethodSource("shortRates")
  void yearlyStepsRepriceTheCurveAndItsBonds(ShortRate model) {
    Draws draws = new Draws();
    RatePath path = model.path(1, 10, 0);
    for (int n = 0; n < 20_000; n++) {
      walk(path, 10, draws);
      draws.add("deflator", path.deflator());
      draws.add("bond", path.deflator() * path.zeroCoupon(15));
    }
    draws.assertMean("deflator", model.discount(10));
    draws.assertMean("bond", model.discount(25));
  }

  @ParameterizedTest
  @MethodSource("shortRates")
  void realWorldPathsHaveTheirMoments(ShortRate model) {
    Draws draws = new Draws();
    RatePath path = model.path(0.5, 6, 0.4);
    RateModel.Moments law = model.moments(3, 0.4);
    for (int n = 0; n < 20_000; n++) {
      walk(path, 6, draws);
      draws.add("mean", path.rate());
      draws.add("variance", Math.pow(path.rate() - law.mean(), 2));
    }
    draws.assertMean("mean", law.mean());
    draws.assertMean("variance", law.variance());
  }

  @Test
  void withNoVolatilityHullWhiteGivesBackEiopasCurve() {
    Curve curve = Curves.eiopa();
    RatePath path = new HullWhite(curve, 0.05, 0).path(1.0 / 12, 1800, 0);
    for (int month = 1; month <= 1800; month++) {
      path.advance(new double[] {1, -1}, 0);
      assertThat(path.deflator()).isCloseTo(curve.fitted().discount(month / 12.0), within(1e-13));
    }
  }

  /**
   * From QuantLib's HullWhite.discountBond(3.5, 13.5, 0.02), which differences its forward rate.
   */
  @Test
  void aFutureHullWhiteBondMatchesQuantLib() {
    RatePath path = HULL_WHITE.path(3.5, 1, 0);
    double shock =
        (0.02 - HULL_WHITE.expected(3.5)) / RateStep.exact(0.05, 0.01, 3.5).rate().shock();
    path.advance(new double[] {shock, 0}, 0);
    assertThat(path.zeroCoupon(10)).isCloseTo(0.8088095942613739, within(1e-10));
  }

  /** From QuantLib's JamshidianSwaptionEngine, whose root is good to 1e-8. */
  @ParameterizedTest
  @CsvSource({
    "1, 5, 0.03, 0.018264719279720933",
    "5, 10, 0.025, 0.05835542305572566",
    "10, 10, 0.04, 0.01765845230304344",
    "2, 3, -0.005, 0.09322024785753896"
  })
  void swaptionsMatchQuantLib(double expiry, int tenor, double strike, double price) {
    assertThat(new Swap(expiry, 1, tenor).payerOption(HULL_WHITE, strike))
        .isCloseTo(price, within(2e-8));
  }

  /** From SciPy's solution of the Riccati equations: see validation/models.py. */
  @ParameterizedTest
  @CsvSource({"1, 0.9788930494196346", "10, 0.7701948636693889", "50, 0.24657258419083325"})
  void cirBondsSolveTheirEquations(double maturity, double price) {
    assertThat(new Cir(0.02, 0.03, 0.3, 0.1).discount(maturity)).isCloseTo(price, within(1e-11));
  }

  /** The first from QuantLib; the second is the high-precision value in FinancePy's tracker. */
  @Test
  void vasicekBondsKeepTheirPrecisionAsTheSpeedVanishes() {
    assertThat(new Vasicek(0.02, 0.025, 0.2, 0.01).discount(10))
        .isCloseTo(0.7996157914114794, within(1e-14));
    assertThat(new Vasicek(0.05, 0.03, 1e-8, 0.01).discount(10))
        .isCloseTo(0.61672422, within(6e-9));
  }

  @Test
  void theShiftedLognormalReachesItsLongRunMeanAndDeviation() {
    RateModel.Moments law = new ShiftedLognormal(0.01, 0.025, 0.015, 5, -0.01).moments(300, 0);
    assertThat(law.mean()).isCloseTo(0.025, within(1e-14));
    assertThat(Math.sqrt(law.variance())).isCloseTo(0.015, within(1e-14));
  }

  /** Far from its bound, the rate is Gaussian but for a skew that fades as the bound recedes. */
  @Test
  void theShiftedLognormalGridTendsToVasicek() {
    ShiftedLognormal model = new ShiftedLognormal(0.025, 0.025, 0.005, 5, -0.5);
    Vasicek limit = new Vasicek(0.025, 0.025, model.speed(), 0.005 * Math.sqrt(2 * model.speed()));
    double convexity = limit.logDiscount(30) + 0.025 * 30;
    assertThat(model.logDiscount(30) + 0.025 * 30 + 0.005 * 0.005 / 0.525 / 2 * skewTime(model))
        .isCloseTo(convexity, withinPercentage(1));
  }

  @Test
  void negativeRatesAreRefusedWhereTheyCannotBeHeld() {
    assertThatThrownBy(() -> new Cir(-0.001, 0.03, 0.3, 0.1))
        .hasMessageContaining("cannot be negative");
    assertThatThrownBy(() -> new ShiftedLognormal(-0.02, 0.02, 0.01, 5, -0.01))
        .hasMessageStartingWith("shift");
  }

  /** The integral to 30 years of what the expected rate gains from the curvature of exp. */
  private static double skewTime(ShiftedLognormal model) {
    Decay decay = new Decay(model.speed());
    return decay.integral(30) - decay.variance(30);
  }

  private static void walk(RatePath path, int steps, Draws draws) {
    path.restart();
    for (int step = 0; step < steps; step++) {
      path.advance(draws.normals(path.draws()), 0);
    }
  }
}
