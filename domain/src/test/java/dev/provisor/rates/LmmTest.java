package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.market.ImpliedVolatility;
import dev.provisor.rates.PiecewiseVolatility.Period;
import dev.provisor.stats.Draws;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LmmTest {
  private static final Curve CURVE =
      Curve.of(List.of(new Quote(1, 0.02), new Quote(5, 0.028), new Quote(20, 0.031)));
  private static final List<Lmm.Multiple> HUMP =
      List.of(new Lmm.Multiple(0, 0.8), new Lmm.Multiple(2, 1.1), new Lmm.Multiple(20, 0.6));
  private static final List<Lmm.Multiple> FIXINGS =
      List.of(new Lmm.Multiple(2, 1), new Lmm.Multiple(15, 0.85));
  private static final Lmm MODEL =
      new Lmm(
          CURVE, 0.03, List.of(new Period(2.5, 0.17), new Period(10, 0.13)), HUMP, FIXINGS, 0.3);

  @Test
  void withNoVolatilityEveryBondFollowsTheCurve() {
    RatePath path =
        new Lmm(CURVE, 0.1, List.of(new Period(1, 0)), HUMP, FIXINGS, 0).path(1 / 12.0, 40, 0);
    Draws draws = new Draws();
    for (int step = 1; step <= 40; step++) {
      path.advance(draws.normals(path.draws()), 0);
      assertThat(path.deflator()).isCloseTo(MODEL.discount(step / 12.0), within(1e-14));
      assertThat(path.deflator() * path.zeroCoupon(7.3))
          .isCloseTo(MODEL.discount(step / 12.0 + 7.3), within(1e-14));
    }
  }

  /** The volatility is wild, so that a wrong drift would show. */
  @ParameterizedTest
  @CsvSource({"1, 6", "3, 7", "12, 5"})
  void deflatedBondsAreMartingalesAtAnyStepAndTerm(int stepsPerYear, int steps) {
    Lmm wild = new Lmm(CURVE, 0.3, List.of(new Period(1, 0.15)), HUMP, FIXINGS, 0.3);
    RatePath path = wild.path(1.0 / stepsPerYear, steps, 0);
    double[] terms = {0, 0.1, 1, 2.6, 8};
    Draws draws = new Draws();
    for (int n = 0; n < 10_000; n++) {
      walk(path, steps, draws);
      for (double term : terms) {
        draws.add("zc" + term, path.deflator() * path.zeroCoupon(term));
      }
    }
    for (double term : terms) {
      draws.assertMean("zc" + term, wild.discount((double) steps / stepsPerYear + term));
    }
  }

  @Test
  void theNumeraireRollsOverOneYearBonds() {
    RatePath path = MODEL.path(0.25, 12, 0);
    Draws draws = new Draws();
    walk(path, 8, draws);
    double rolled = path.deflator() * path.zeroCoupon(1);
    for (int step = 0; step < 4; step++) {
      path.advance(draws.normals(path.draws()), 0);
    }
    assertThat(path.deflator()).isCloseTo(rolled, within(1e-15));
    assertThat(path.rate()).isCloseTo(-Math.log(path.zeroCoupon(1e-6)) / 1e-6, within(1e-7));
  }

  @Test
  void aTermThatIsFirstAskedForOnTheWayHasTheSamePrice() {
    RatePath early = MODEL.path(1, 5, 0);
    RatePath late = MODEL.path(1, 5, 0);
    assertThat(early.zeroCoupon(30)).isCloseTo(MODEL.discount(30), within(1e-15));
    walk(early, 4, new Draws());
    walk(late, 4, new Draws());
    assertThat(late.zeroCoupon(30)).isEqualTo(early.zeroCoupon(30));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5, 1, 0", "0.25, 1, 2, 0", "1, 1, 1, 0.01", "5, 1, 1, -0.015", "6, 1, 10, 0"})
  void pathsRepriceCapletsAndSwaptions(double expiry, double period, int payments, double offset) {
    Swap swap = new Swap(expiry, period, payments);
    double strike = swap.rate(MODEL) + offset;
    double length = Math.min(1, expiry);
    int steps = (int) (expiry / length);
    RatePath path = MODEL.path(length, steps, 0);
    Draws draws = new Draws();
    for (int n = 0; n < 30_000; n++) {
      walk(path, steps, draws);
      double value = 1 - path.zeroCoupon(period * payments);
      for (int i = 1; i <= payments; i++) {
        value -= strike * period * path.zeroCoupon(i * period);
      }
      // Half a straddle has much less noise than the option, and the same time value.
      draws.add("straddle", path.deflator() * Math.abs(value) / 2);
    }
    draws.assertMean(
        "straddle", MODEL.payerOption(swap, strike) + offset * swap.annuity(MODEL) / 2);
  }

  /** A shift of 1 makes ln(1 + F) normal: Ho and Lee's model, which has exact prices. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 10, 20})
  void aShiftOfOneGivesHoAndLeesPrices(double expiry) {
    List<Lmm.Multiple> flat = List.of(new Lmm.Multiple(1, 1));
    Lmm gaussian = new Lmm(CURVE, 1, List.of(new Period(1, 0.008)), flat, flat, 1);
    HullWhite exact = new HullWhite(CURVE, 0, 0.008);
    for (int tenor : new int[] {1, 10, 30}) {
      Swap swap = new Swap(expiry, 1, tenor);
      assertThat(gaussian.payerOption(swap, 0.03))
          .isCloseTo(exact.payerOption(swap, 0.03), withinPercentage(0.5));
    }
  }

  /**
   * From a simulation of the forward rates themselves, with their usual drift: see
   * validation/lmm.py.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0, 95.49, 0.16",
    "1, 10, 0, 91.77, 0.15",
    "5, 5, 0, 85.09, 0.14",
    "5, 5, 0.01, 91.62, 0.18",
    "10, 1, -0.01, 68.70, 0.15",
    "10, 10, 0, 62.08, 0.10"
  })
  void swaptionsHaveTheVolatilitiesOfAnotherScheme(
      int expiry, int tenor, double offset, double basisPoints, double error) {
    Swap swap = new Swap(expiry, 1, tenor);
    double strike = swap.rate(MODEL) + offset;
    assertThat(
            1e4
                * ImpliedVolatility.normal(MODEL.payerOption(swap, strike), swap, strike, MODEL)
                    .orElseThrow())
        .isCloseTo(basisPoints, within(4 * error));
  }

  @Test
  void theNumerairesVarianceAndCovarianceAreThoseOfThePaths() {
    Lmm model =
        new Lmm(CURVE, 1, List.of(new Period(2, 0.01), new Period(9, 0.006)), HUMP, FIXINGS, 0.3);
    RatePath path = model.path(0.5, 9, 0);
    Draws draws = new Draws();
    for (int n = 0; n < 20_000; n++) {
      path.restart();
      double middle = 0;
      for (int step = 0; step < 9; step++) {
        double[] normals = draws.normals(path.draws());
        path.advance(normals, 0);
        middle += step >= 1 && step < 5 ? normals[0] * Math.sqrt(0.5) : 0;
      }
      double gap = path.integral() + model.logDiscount(4.5);
      draws.add("variance", gap * gap);
      draws.add("covariance", gap * middle);
    }
    draws.assertMean("variance", model.integralVariance(4.5));
    draws.assertMean("covariance", model.integralCovariance(0.5, 2.5, 4.5));
  }

  @Test
  void aShiftThatLeavesAForwardRateNegativeIsRefused() {
    Curve negative = Curve.of(List.of(new Quote(1, -0.006), new Quote(10, 0.01)));
    assertThatThrownBy(() -> new Lmm(negative, 0.005, MODEL.volatilities(), HUMP, FIXINGS, 0.5))
        .hasMessageContaining("forward rate of -0.6");
  }

  private static void walk(RatePath path, int steps, Draws draws) {
    path.restart();
    for (int step = 0; step < steps; step++) {
      path.advance(draws.normals(path.draws()), 0);
    }
  }
}
