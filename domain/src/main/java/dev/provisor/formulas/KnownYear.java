package dev.provisor.formulas;

import dev.provisor.impairment.PinnedWindow;

/** A year whose opening and closing prices are both known, as in one scenario of a projection. */
record KnownYear(double cost, double price, double closingPrice, PinnedWindow window) {

  /** Whether the closing price, and the mean of the two prices, are both under a share of cost. */
  boolean interpolatesUnder(double threshold) {
    return closingPrice < highestClose(price, threshold * cost);
  }

  /** The closing price under which a straight path spends the last six months under a barrier. */
  static double highestClose(double price, double barrier) {
    return Math.min(barrier, 2 * barrier - price);
  }
}
