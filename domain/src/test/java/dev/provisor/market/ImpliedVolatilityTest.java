package dev.provisor.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ImpliedVolatilityTest {
  /** At the money, Bachelier's price is the standard deviation over the root of 2 pi. */
  @Test
  void aNormalVolatilityHoldsAtNegativeRates() {
    double price = 0.008 * Math.sqrt(4 / (2 * Math.PI));
    assertThat(ImpliedVolatility.normal(price, -0.002, -0.002, 4).orElseThrow())
        .isCloseTo(0.008, within(1e-12));
  }

  /** The textbook call: spot and strike 100, rate 5%, volatility 20%, one year. */
  @Test
  void blacksVolatilityComesBackFromItsPrice() {
    double growth = Math.exp(0.05);
    assertThat(ImpliedVolatility.black(10.450584 * growth, 100 * growth, 100, 1).orElseThrow())
        .isCloseTo(0.2, within(1e-7));
  }

  @Test
  void aPriceOutOfReachHasNone() {
    assertThat(ImpliedVolatility.normal(0.009, 0.03, 0.02, 1)).isEmpty();
    assertThat(ImpliedVolatility.black(101, 100, 90, 1)).isEmpty();
    assertThat(ImpliedVolatility.black(Double.NaN, 100, 90, 1)).isEmpty();
  }
}
