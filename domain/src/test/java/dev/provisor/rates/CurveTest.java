package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
  private static final List<Quote> SWAPS =
      List.of(
          new Quote(1, -0.004),
          new Quote(2, -0.002),
          new Quote(5, 0.004),
          new Quote(10, 0.011),
          new Quote(20, 0.015));

  /** EIOPA's published rates; its inputs are rounded to five decimals too. */
  @ParameterizedTest
  @CsvSource({"25, 0.02695", "40, 0.02853", "60, 0.03037", "100, 0.03201", "150, 0.03284"})
  void smithWilsonGivesEiopasExtrapolation(double maturity, double rate) {
    assertThat(Curves.eiopa().fitted().annualRate(maturity)).isCloseTo(rate, within(3e-5));
  }

  @Test
  void theSolvedAlphaIsTheLeastThatConvergesAndIsEiopas() {
    WilsonCurve solved = Curves.smithWilson(Optional.empty()).fit(Curves.euro(), Instrument.ZERO);
    WilsonCurve slower =
        Curves.smithWilson(Optional.of(solved.alpha() - 1e-6)).fit(Curves.euro(), Instrument.ZERO);
    assertThat(solved.alpha()).isCloseTo(0.120275, within(1e-4));
    assertThat(solved.ultimate() - solved.forward(60)).isBetween(0.0, 1e-4);
    assertThat(slower.ultimate() - slower.forward(60)).isGreaterThan(1e-4);
  }

  @Test
  void bothMethodsRepriceZeroRatesAndSwaps() {
    for (Extrapolation method :
        List.of(new Extrapolation.FlatForward(), Curves.smithWilson(Optional.empty()))) {
      TermStructure zeros = new Curve(SWAPS, Instrument.ZERO, method, 0).fitted();
      TermStructure swaps = new Curve(SWAPS, Instrument.SWAP, method, 0).fitted();
      for (Quote quote : SWAPS) {
        assertThat(zeros.annualRate(quote.maturity())).isCloseTo(quote.rate(), within(1e-13));
        assertThat(new Swap(0, 1, (int) quote.maturity()).rate(swaps))
            .isCloseTo(quote.rate(), within(1e-13));
      }
    }
  }

  /** From QuantLib's log-linear DiscountCurve. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.9844694376453165", "3.25, 0.9029509749294292", "25, 0.5129700416469193"})
  void flatForwardsMatchQuantLib(double maturity, double discount) {
    assertThat(Curves.SMALL.fitted().discount(maturity)).isCloseTo(discount, within(1e-14));
  }

  @Test
  void everyForwardRateIsTheSlopeOfItsCurve() {
    List<TermStructure> curves =
        List.of(
            new Curve(SWAPS, Instrument.SWAP, new Extrapolation.FlatForward(), 0.01).fitted(),
            Curves.eiopa().fitted(),
            new NelsonSiegelCurve(0.04, -0.03, 0.02, 2),
            new Vasicek(0.02, 0.025, 0.2, 0.01),
            new HullWhite(Curves.eiopa(), 0.05, 0.01),
            new Cir(0.02, 0.03, 0.3, 0.1),
            new ShiftedLognormal(0.01, 0.025, 0.015, 5, -0.01));
    for (TermStructure curve : curves) {
      for (double t : new double[] {0.3, 7.45, 33.3}) {
        double slope = (curve.logDiscount(t - 1e-3) - curve.logDiscount(t + 1e-3)) / 2e-3;
        assertThat(curve.forward(t)).as("%s at %s", curve, t).isCloseTo(slope, within(2e-7));
      }
    }
  }

  @Test
  void nelsonSiegelRecoversItsOwnParameters() {
    double[] maturities = {0.5, 1, 2, 3, 5, 7, 10, 20, 30};
    NelsonSiegelCurve fit =
        NelsonSiegelCurve.fit(new NelsonSiegelCurve(0.04, -0.03, 0.02, 1.7), maturities);
    assertThat(new double[] {fit.level(), fit.slope(), fit.curvature(), fit.scale()})
        .containsExactly(new double[] {0.04, -0.03, 0.02, 1.7}, within(1e-7));
  }

  @Test
  void quotesThatNoCurveFitsAreRefused() {
    List<Quote> steep = List.of(new Quote(10, 0.02), new Quote(20, 0.2));
    assertThatThrownBy(
            () -> new Curve(steep, Instrument.ZERO, Curves.smithWilson(Optional.of(0.02)), 0))
        .hasMessageContaining("negative discount factor");
    assertThatThrownBy(() -> new Curve(steep, Instrument.SWAP, new Extrapolation.FlatForward(), 0))
        .hasMessageContaining("swap of maturity 20");
    assertThatThrownBy(() -> Curve.of(List.of(new Quote(1, 0.01), new Quote(1, 0.02))))
        .hasMessageContaining("maturity 1 twice");
  }
}
