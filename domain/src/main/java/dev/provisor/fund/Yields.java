package dev.provisor.fund;

import java.util.function.IntToDoubleFunction;

/** The risk-free curve at one date, for whole years up to the term of new bonds. */
public final class Yields {
  private final double[] prices;
  private final double[] annuities;

  /** From the price of 1 paid in some years. */
  public Yields(int term, IntToDoubleFunction price) {
    prices = new double[term + 1];
    annuities = new double[term + 1];
    for (int years = 1; years <= term; years++) {
      prices[years] = price.applyAsDouble(years);
      annuities[years] = annuities[years - 1] + prices[years];
    }
  }

  int term() {
    return prices.length - 1;
  }

  double price(int years) {
    return prices[years];
  }

  /** The price of 1 paid at the end of each of some years. */
  double annuity(int years) {
    return annuities[years];
  }

  /** The coupon at which a new bond is worth its nominal. */
  double par() {
    return (1 - prices[term()]) / annuities[term()];
  }
}
